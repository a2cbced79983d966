package org.weir.tests;

import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.KeyToPath;
import io.fabric8.kubernetes.api.model.LabelSelector;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.SecretKeySelector;
import io.fabric8.kubernetes.api.model.Volume;
import io.fabric8.kubernetes.api.model.VolumeMount;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * A Deployment's pod, with its references followed as the kubelet would. Secrets are given by
 * "name/key".
 */
record Pod(Manifests manifests, Deployment deployment) {

  String name() {
    return deployment.getMetadata().getName().substring("weir-".length());
  }

  PodSpec spec() {
    return deployment.getSpec().getTemplate().getSpec();
  }

  Container container() {
    return spec().getContainers().get(0);
  }

  long memoryLimit() {
    return container().getResources().getLimits().get("memory").getNumericalAmount().longValue();
  }

  boolean has(Map<String, String> wanted) {
    return labels().entrySet().containsAll(wanted.entrySet());
  }

  /** Of the operators, only In is used. */
  boolean matches(LabelSelector selector) {
    return has(selector.getMatchLabels())
        && selector.getMatchExpressions().stream()
            .allMatch(
                term ->
                    term.getOperator().equals("In")
                        && term.getValues().contains(labels().get(term.getKey())));
  }

  /** The variables that come from ConfigMaps. */
  Map<String, String> settings() {
    Map<String, String> settings = new HashMap<>();
    container()
        .getEnvFrom()
        .forEach(source -> settings.putAll(configMap(source.getConfigMapRef().getName())));
    return settings;
  }

  /** Every variable, with any path in a volume moved under the root. */
  Map<String, String> environment(Map<String, String> secrets, Path root) {
    Map<String, String> environment = settings();
    for (EnvVar variable : container().getEnv()) {
      if (variable.getValueFrom() == null) {
        environment.put(variable.getName(), variable.getValue());
        continue;
      }
      SecretKeySelector key = variable.getValueFrom().getSecretKeyRef();
      String name = key.getName() + "/" + key.getKey();
      if (secrets.containsKey(name) || !Boolean.TRUE.equals(key.getOptional())) {
        environment.put(variable.getName(), Objects.requireNonNull(secrets.get(name), name));
      }
    }
    environment.replaceAll((name, value) -> value.startsWith("/") ? root + value : value);
    return environment;
  }

  /** Writes each volume's files under the root. */
  void mount(Map<String, String> secrets, Path root) throws IOException {
    for (VolumeMount mount : container().getVolumeMounts()) {
      Path folder = Files.createDirectories(Path.of(root + mount.getMountPath()));
      Volume volume =
          spec().getVolumes().stream()
              .filter(known -> known.getName().equals(mount.getName()))
              .findFirst()
              .orElseThrow();
      if (volume.getSecret() != null) {
        for (KeyToPath item : volume.getSecret().getItems()) {
          String name = volume.getSecret().getSecretName() + "/" + item.getKey();
          Files.writeString(
              folder.resolve(item.getPath()), Objects.requireNonNull(secrets.get(name), name));
        }
      } else if (volume.getConfigMap() != null) {
        for (var file : configMap(volume.getConfigMap().getName()).entrySet()) {
          Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
      }
    }
  }

  private Map<String, String> labels() {
    return deployment.getSpec().getTemplate().getMetadata().getLabels();
  }

  private Map<String, String> configMap(String name) {
    return manifests.named(ConfigMap.class, name).getData();
  }
}
