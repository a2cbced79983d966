package org.weir.tests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.weir.broker.Ports;
import org.yaml.snakeyaml.Yaml;

/**
 * The Strimzi overlay with each pod as a process. Only addresses, paths and the scrape interval
 * differ from the manifests.
 */
final class Deployed implements AutoCloseable {
  final Manifests manifests;
  final StrimziBroker broker;

  private final Path directory;
  private final List<String> javaOptions;
  private final String token;
  private final Map<String, String> secrets = new HashMap<>();
  private final Map<String, Integer> ports = new HashMap<>();
  private final Map<String, Product> processes = new HashMap<>();

  Deployed(Path directory, String... javaOptions) throws Exception {
    this.directory = directory;
    this.javaOptions = List.of(javaOptions);
    manifests = Manifests.parse(Manifests.render(directory, "strimzi"));
    broker = new StrimziBroker(manifests, directory);
    Issuer issuer = new Issuer();
    token = issuer.token("reader", "submitter");
    secrets.putAll(broker.secrets());
    secrets.put("weir-auth/issuer", Issuer.NAME);
    secrets.put("weir-auth/key.pem", issuer.publicKey());
    secrets.put("weir-monitoring/scrape-token", issuer.token("reader"));
    for (Pod pod : manifests.pods()) {
      int port = Ports.free();
      while (ports.containsValue(port)) {
        port = Ports.free();
      }
      ports.put(pod.name(), port);
    }
  }

  /** A pod's routes, with a token that may read and submit. */
  Api api(String name) {
    return new Api(ports.get(name), token);
  }

  Product process(String name) {
    return processes.get(name);
  }

  Map<String, String> secrets() {
    return secrets;
  }

  /** Starts services as their images do, and waits until they are ready. */
  void start(List<String> services) throws IOException {
    for (String name : services) {
      Pod pod = manifests.pod(name);
      Path root = mount(pod);
      Map<String, String> environment = pod.environment(secrets, root);
      environment.replace("QUARKUS_HTTP_HOST", Ports.LOOPBACK);
      environment.replace("QUARKUS_HTTP_PORT", ports.get(name).toString());
      environment.replace("KAFKA_BOOTSTRAP_SERVERS", broker.address());
      if (!broker.isGuarded()) {
        environment.replace("KAFKA_SECURITY_PROTOCOL", "PLAINTEXT");
      }
      List<Object> command = new ArrayList<>(List.of(Product.JAVA, "-XX:+UseSerialGC"));
      command.add("-XX:MaxRAM=" + pod.memoryLimit());
      command.add("-XX:MaxRAMPercentage=" + System.getProperty("weir.image.heap-percent"));
      command.add("-Djava.io.tmpdir=" + root.resolve("tmp"));
      command.addAll(javaOptions);
      String module = pod.container().getImage().replaceAll("^weir-|:.*", "");
      command.add("-jar");
      command.add(Product.ROOT.resolve(module + "/target/quarkus-app/quarkus-run.jar"));
      processes.put(name, Product.start(environment, root, command.toArray()));
    }
    services.forEach(name -> process(name).awaitReady(ports.get(name)));
  }

  /** Starts nginx. The services must be ready. */
  void startGateway() throws IOException {
    Path root = mount(manifests.pod("gateway"));
    Path main = root.resolve("etc/weir/nginx.conf");
    Files.writeString(
        main,
        Files.readString(main)
            .replace("/tmp/", root + "/tmp/")
            .replace("listen 8080", "listen " + address("weir")));
    Path addresses = main.resolveSibling("addresses.conf");
    String upstreams = Files.readString(addresses);
    for (String service : List.of("weir-ingest", "weir-dashboard")) {
      upstreams = upstreams.replace(service + ":8080", address(service));
    }
    Files.writeString(addresses, upstreams);
    // As one process, so that it leaves no worker behind.
    Product nginx =
        Product.start(
            root, "nginx", "-e", "stderr", "-c", main, "-g", "daemon off; master_process off;");
    processes.put("gateway", nginx);
    nginx.awaitReady(ports.get("gateway"));
  }

  void startPrometheus() throws IOException {
    Path root = mount(manifests.pod("prometheus"));
    Path file = root.resolve("etc/weir/prometheus.yml");
    YAMLMapper yaml = new YAMLMapper();
    // Jackson does not follow YAML's aliases.
    ObjectNode config = yaml.valueToTree(new Yaml().load(Files.readString(file)));
    config.withObject("/global").put("scrape_interval", "1s").put("evaluation_interval", "1s");
    for (JsonNode job : config.get("scrape_configs")) {
      if (job.get("authorization") instanceof ObjectNode login) {
        login.put("credentials_file", root + login.get("credentials_file").asText());
      }
      ArrayNode targets = ((ObjectNode) job).putArray("static_configs");
      for (JsonNode name : ((ObjectNode) job).remove("dns_sd_configs").at("/0/names")) {
        ObjectNode target = targets.addObject();
        target.putArray("targets").add(address(name.asText()));
        target.putObject("labels").set("__meta_dns_name", name);
      }
    }
    yaml.writeValue(file.toFile(), config);
    List<Object> command = new ArrayList<>(List.of("prometheus"));
    for (String argument : manifests.pod("prometheus").container().getArgs()) {
      command.add(argument.replace("=/", "=" + root + "/"));
    }
    command.add("--web.listen-address=" + address("weir-prometheus"));
    processes.put("prometheus", Product.start(root, command.toArray()));
  }

  @Override
  public void close() {
    processes.values().forEach(Product::kill);
    broker.close();
  }

  private String address(String service) {
    return Ports.LOOPBACK + ":" + ports.get(manifests.behind(service).name());
  }

  private Path mount(Pod pod) throws IOException {
    Path root = Files.createTempDirectory(directory, pod.name());
    pod.mount(secrets, root);
    return root;
  }
}
