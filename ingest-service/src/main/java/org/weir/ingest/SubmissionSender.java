package org.weir.ingest;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RetriableException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.weir.events.Topic;
import org.weir.service.Cluster;
import org.weir.service.Records;
import org.weir.service.Step;
import org.weir.service.Submitter;
import org.weir.web.ProblemDetails;

/** Puts a checked submission on weir.submissions while its sender waits. */
@Singleton
class SubmissionSender {
  // A caller is waiting: give up soon and answer 503.
  private static final Map<String, String> IMPATIENT =
      Map.of("max.block.ms", "4000", "request.timeout.ms", "5000", "delivery.timeout.ms", "6000");

  private final Cluster cluster;
  private @Nullable KafkaProducer<String, byte[]> producer;

  SubmissionSender(Cluster cluster) {
    this.cluster = cluster;
  }

  /** Gives the record's offset once every in-sync replica has it, or ends the request with 503. */
  long send(String stock, byte[] json, Optional<String> subject) {
    ProducerRecord<String, byte[]> record = Records.of(Topic.SUBMISSIONS, stock, json);
    subject.map(Submitter::new).ifPresent(submitter -> submitter.addTo(record.headers()));
    Step.ofCurrentSpan().addTo(record.headers());
    KafkaProducer<String, byte[]> used = producer();
    try {
      return used.send(record).get().offset();
    } catch (ExecutionException | KafkaException | IllegalStateException | InterruptedException e) {
      if (!(e.getCause() instanceof RetriableException)) {
        Logger.getLogger(SubmissionSender.class)
            .errorf("Kafka refused a submission: %s", e.toString());
        discard(used);
      }
      throw ProblemDetails.refusal(
          Response.Status.SERVICE_UNAVAILABLE,
          "Kafka has not acknowledged the submission. Send it again; a repeat changes nothing.");
    }
  }

  private synchronized KafkaProducer<String, byte[]> producer() {
    if (producer == null) {
      producer = cluster.producer(IMPATIENT);
    }
    return producer;
  }

  // Some errors leave a producer refusing every later record.
  private synchronized void discard(KafkaProducer<String, byte[]> failed) {
    if (failed.equals(producer)) {
      producer = null;
      failed.close(Duration.ZERO);
    }
  }
}
