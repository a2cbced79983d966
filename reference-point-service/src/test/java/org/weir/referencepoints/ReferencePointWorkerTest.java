package org.weir.referencepoints;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;
import org.weir.events.FittedRun;
import org.weir.events.Json;
import org.weir.events.Run;
import org.weir.events.StockStatus;
import org.weir.events.Submission;
import org.weir.events.Topic;
import org.weir.science.assessment.Fit;
import org.weir.science.assessment.Fitter;
import org.weir.science.numerics.Workers;
import org.weir.science.sampling.Progress;
import org.weir.science.targets.Draws;
import org.weir.service.Archives;
import org.weir.service.Job;
import org.weir.service.Stage;
import org.weir.service.Stamp;

/** What goes out for a fit, and in what order. */
class ReferencePointWorkerTest {
  private static final String SUBMISSION =
      """
      {"stock": "ling", "catches": [{"year": 2000, "catch": 5}, {"year": 2001, "catch": 7}],
       "definition": {"model": "db-sra", "sampling": {"draws": 400},
         "parameters": {"age_at_maturity": 3, "natural_mortality": 0.2}}}
      """;

  private final FittedRun fitted =
      FittedRun.of(
          Run.before("ling")
              .after(Submission.decode(SUBMISSION.getBytes(StandardCharsets.UTF_8)))
              .orElseThrow(),
          new Fitter(Workers.ONE, Progress.SILENT));

  private static List<String> published(FittedRun run) {
    ConsumerRecord<String, byte[]> record =
        new ConsumerRecord<>(Topic.DRAWS.topicName(), 0, 0, "ling", run.encode());
    Stamp.of(run.run()).addTo(record.headers());
    List<Stage.Answer> answers = new ArrayList<>();
    ReferencePointWorker worker =
        new ReferencePointWorker(Archives.unconnected(), new SimpleMeterRegistry(), Workers.ONE);
    answers.add(worker.answer(Job.of(record).orElseThrow(), answers::add));
    return answers.stream()
        .flatMap(answer -> answer.records().stream())
        .map(sent -> sent.topic() + " " + Json.read(sent.value(), StockStatus.class).state().word())
        .toList();
  }

  @Test
  void statusGoesOnceAndAheadOfItsSeries() {
    assertThat(published(fitted))
        .containsExactly("weir.status assessed", "weir.reference-points assessed");
  }

  // Only the histograms read the rejected draws, so these fail after the status has gone.
  @Test
  void statusIsWithdrawnIfTheRestCannotBeComputed() {
    Fit.Posterior sound = (Fit.Posterior) fitted.fit();
    Draws overflowing =
        new Draws(List.of("depletion"), new double[][] {{Double.POSITIVE_INFINITY}}, 0);

    assertThat(
            published(
                new FittedRun(
                    fitted.run(),
                    new Fit.Posterior(sound.kept(), overflowing, sound.diagnostics()))))
        .containsExactly(
            "weir.status assessed", "weir.reference-points failed", "weir.status failed");
  }
}
