package org.weir.tests;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscalerBehavior;
import java.util.List;

/** The part of keda.sh/v1alpha1 that Weir uses, under the names in KEDA's own types. */
final class Keda {
  private Keda() {}

  /** Scales a Deployment. */
  record ScaledObject(String apiVersion, String kind, ObjectMeta metadata, Scaling spec) {}

  /** Gives a trigger its login. */
  record TriggerAuthentication(String apiVersion, String kind, ObjectMeta metadata, Login spec) {}

  record Scaling(
      @JsonProperty(required = true) Named scaleTargetRef,
      int minReplicaCount,
      int maxReplicaCount,
      Advanced advanced,
      @JsonProperty(required = true) List<Trigger> triggers) {}

  record Named(@JsonProperty(required = true) String name) {}

  record Advanced(Autoscaler horizontalPodAutoscalerConfig) {}

  record Autoscaler(HorizontalPodAutoscalerBehavior behavior) {}

  record Trigger(String type, KafkaTrigger metadata, Named authenticationRef) {}

  record KafkaTrigger(
      String bootstrapServersFromEnv,
      String consumerGroup,
      String topic,
      String lagThreshold,
      String offsetResetPolicy,
      String version) {}

  record Login(List<Reference> configMapTargetRef, List<Reference> secretTargetRef) {}

  record Reference(String parameter, String name, String key) {}
}
