package org.weir.service;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.weir.events.Topic;

/**
 * Makes the derived topics again from weir.submissions. The ledger runs alone until it has caught
 * up, so that the workers then publish only each stock's newest revision, and weir.status can be
 * kept.
 */
public final class Rebuild {
  /** While this setting is true, a start clears the derived topics and runs no worker. */
  public static final String SETTING = "weir.rebuild";

  /**
   * @deprecated use {@link Groups#LEDGER}
   */
  @Deprecated public static final String LEDGER_GROUP = Groups.LEDGER;

  /**
   * @deprecated use {@link Groups#SAMPLER}
   */
  @Deprecated public static final String SAMPLER_GROUP = Groups.SAMPLER;

  /**
   * @deprecated use {@link Groups#REFERENCE_POINT}
   */
  @Deprecated public static final String REFERENCE_POINT_GROUP = Groups.REFERENCE_POINT;

  /**
   * @deprecated use {@link Groups#PROJECTION}
   */
  @Deprecated public static final String PROJECTION_GROUP = Groups.PROJECTION;

  static final String CHANGELOG = Groups.LEDGER + "-ledger-changelog";

  private static final TopicPartition SUBMISSIONS =
      new TopicPartition(Topic.SUBMISSIONS.topicName(), 0);

  // Longer than the session of a member that has stopped.
  private static final Duration PATIENCE = Duration.ofSeconds(25);
  private static final Duration POLL = Duration.ofMillis(200);

  private Rebuild() {}

  static void clear(Admin admin) throws InterruptedException, ExecutionException {
    if (!admin.listTopics().names().get().contains(SUBMISSIONS.topic())) {
      throw new ClusterException(
          "There is no weir.submissions here to rebuild from. Check the address or the directory.",
          null);
    }
    if (offset(admin, OffsetSpec.earliest()) > 0) {
      throw new ClusterException(
          "weir.submissions has lost its first records, so a rebuild would lose catches. Restore"
              + " them first.",
          null);
    }
    List<String> groups =
        admin.listGroups().all().get().stream()
            .map(GroupListing::groupId)
            .filter(Groups.ALL::contains)
            .toList();
    await(
        () ->
            admin.describeConsumerGroups(groups).all().get().values().stream()
                .allMatch(group -> group.members().isEmpty()),
        "Some of Weir's services are still running. Stop them all, then try again. Nothing was"
            + " changed.");
    admin.deleteConsumerGroups(groups).all().get();
    Set<String> derived = new HashSet<>(Set.of(CHANGELOG));
    Arrays.stream(Topic.values())
        .filter(topic -> topic != Topic.SUBMISSIONS && topic != Topic.STATUS)
        .forEach(topic -> derived.add(topic.topicName()));
    derived.retainAll(admin.listTopics().names().get());
    admin.deleteTopics(derived).all().get();
    await(
        () -> Collections.disjoint(derived, admin.listTopics().names().get()),
        "Kafka has not deleted the derived topics. Run the rebuild again.");
  }

  /** Waits until the ledger has taken in every submission, and gives their number. */
  public static long awaitLedger(Cluster cluster, java.util.function.DoubleConsumer progress) {
    try (Admin admin = cluster.admin(PATIENCE)) {
      long end = offset(admin, OffsetSpec.latest());
      for (long done = 0; done < end; ) {
        progress.accept(done / (double) end);
        long before = done;
        await(
            () -> ledgerOffset(admin) > before,
            "The ledger has stopped short. Run the rebuild again before starting any service.");
        done = ledgerOffset(admin);
      }
      return end;
    } catch (InterruptedException | ExecutionException e) {
      throw new ClusterException(
          "The rebuild was cut short ("
              + e.getMessage()
              + "). Run it again before starting any service.",
          e);
    }
  }

  private static long ledgerOffset(Admin admin) throws InterruptedException, ExecutionException {
    OffsetAndMetadata at =
        admin
            .listConsumerGroupOffsets(Groups.LEDGER)
            .partitionsToOffsetAndMetadata()
            .get()
            .get(SUBMISSIONS);
    return at == null ? 0 : at.offset();
  }

  private static long offset(Admin admin, OffsetSpec which)
      throws InterruptedException, ExecutionException {
    return admin
        .listOffsets(Map.of(SUBMISSIONS, which))
        .partitionResult(SUBMISSIONS)
        .get()
        .offset();
  }

  private interface Condition {
    boolean holds() throws InterruptedException, ExecutionException;
  }

  private static void await(Condition condition, String otherwise)
      throws InterruptedException, ExecutionException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.holds()) {
      if (System.nanoTime() - deadline > 0) {
        throw new ClusterException(otherwise, null);
      }
      Thread.sleep(POLL.toMillis());
    }
  }
}
