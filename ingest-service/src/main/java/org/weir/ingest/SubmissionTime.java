package org.weir.ingest;

import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.streams.processor.TimestampExtractor;

/**
 * When a submission was sent. Kafka Streams' own extractor stops the stream at a record with no
 * time stamp, and a broker would refuse a ledger entry dated in the future.
 */
final class SubmissionTime implements TimestampExtractor {
  @Override
  public long extract(ConsumerRecord<Object, Object> record, long partitionTime) {
    long now = System.currentTimeMillis();
    return record.timestamp() < 0 ? now : Math.min(now, record.timestamp());
  }
}
