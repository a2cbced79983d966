package org.weir.projection;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.util.List;
import org.weir.events.FittedRun;
import org.weir.events.Json;
import org.weir.events.Outlook;
import org.weir.events.Premises;
import org.weir.events.Run;
import org.weir.events.Topic;
import org.weir.science.numerics.Workers;
import org.weir.service.Archive;
import org.weir.service.Groups;
import org.weir.service.Heap;
import org.weir.service.Job;
import org.weir.service.Records;
import org.weir.service.Stage;
import org.weir.service.Stamp;

/** Reads weir.draws and writes weir.projections. */
@Singleton
class ProjectionWorker implements Stage {
  private static final long BYTES_FOR_A_YEAR = 600;
  private static final long BYTES_FOR_DECISIONS = 20_000;

  private final Archive archive;
  private final MeterRegistry metrics;
  private final Workers workers;
  private final Cache<String, Known> known = Heap.cache(32, Known::bytes);

  private record Known(Stamp stamp, Premises premises, Outlook outlook) {
    long bytes() {
      return BYTES_FOR_DECISIONS
          + BYTES_FOR_A_YEAR
              * requireNonNull(outlook.projections()).stream()
                  .mapToInt(projection -> projection.years().size())
                  .sum();
    }
  }

  ProjectionWorker(Archive archive, MeterRegistry metrics, Workers workers) {
    this.archive = archive;
    this.metrics = metrics;
    this.workers = workers;
  }

  @Override
  public String group() {
    return Groups.PROJECTION;
  }

  @Override
  public Topic input() {
    return Topic.DRAWS;
  }

  @Override
  public boolean isQuick(Job job) {
    Known last = known.getIfPresent(job.stock());
    return last != null && last.stamp().resembles(job.stamp());
  }

  @Override
  public Answer answer(Job job) {
    Known last = known.getIfPresent(job.stock());
    if (last != null
        && job.stamp().posterior().isPresent()
        && last.premises().equals(Premises.of(Run.decode(job.value(archive))))) {
      return publish(last.outlook().at(job.stamp().revision()));
    }
    FittedRun fitted = archive.fitted(job);
    Timer.Sample clock = Timer.start(metrics);
    Outlook outlook = Outlook.of(fitted, workers);
    clock.stop(metrics.timer("weir.projection"));
    if (outlook.projections() != null) {
      known.put(job.stock(), new Known(job.stamp(), Premises.of(fitted.run()), outlook));
    }
    return publish(outlook);
  }

  @Override
  public Answer refuse(Job job, FittedRun failure) {
    return publish(Outlook.of(failure, workers));
  }

  private static Answer publish(Outlook outlook) {
    return new Answer(List.of(Records.of(Topic.PROJECTIONS, outlook.stock(), Json.write(outlook))));
  }
}
