"""Asks a Tilewright cluster for levels, with nothing but Kafka, Avro and the files in schemas/.

    python3 examples/python/make_levels.py HOST:PORT --game sokoban --count 5

Needs the packages confluent-kafka and avro. Prints one level a line, as JSON.
"""

import argparse
import io
import json
import sys
import time
import uuid
from datetime import datetime, timezone
from pathlib import Path
from typing import Any, Iterator

import avro.errors
import avro.io
import avro.name
import avro.schema
from confluent_kafka import OFFSET_BEGINNING, Consumer, Producer, TopicPartition

SCHEMAS = Path(__file__).resolve().parents[2] / "schemas"
MARKER = b"\xc3\x01"

Record = dict[str, Any]


def load_schemas() -> dict[str, avro.schema.RecordSchema]:
    """Parses each file once the types that it names are known."""
    names = avro.name.Names()
    waiting = [json.loads(path.read_text("utf-8")) for path in sorted(SCHEMAS.rglob("*.avsc"))]
    while waiting:
        later = []
        for text in waiting:
            known = dict(names.names)
            try:
                avro.schema.make_avsc_object(text, names)
            except avro.errors.SchemaParseException:
                names.names = known
                later.append(text)
        if len(later) == len(waiting):
            sys.exit(f"{SCHEMAS}: {later[0]['name']} names a type that no file defines.")
        waiting = later
    return {schema.name: schema for schema in names.names.values() if isinstance(schema, avro.schema.RecordSchema)}


def prefix_of(schema: avro.schema.Schema) -> bytes:
    """What leads a value in Avro's single-object encoding: a marker, and the schema's CRC-64-AVRO fingerprint."""
    polynomial = fingerprint = 0xC15D213AA4D7A795
    # The avro package leaves a timestamp as {"type":"long"}, where the specification's canonical form has "long".
    for byte in schema.canonical_form.replace('{"type":"long"}', '"long"').encode():
        fingerprint ^= byte
        for _ in range(8):
            fingerprint = (fingerprint >> 1) ^ (polynomial if fingerprint & 1 else 0)
    return MARKER + fingerprint.to_bytes(8, "little")


def with_defaults(schema: avro.schema.RecordSchema, **fields: Any) -> Record:
    return {field.name: field.default for field in schema.fields if field.has_default} | fields


def submit(kafka: Record, topic: str, schema: avro.schema.RecordSchema, request: Record) -> None:
    value = io.BytesIO()
    value.write(prefix_of(schema))
    avro.io.DatumWriter(schema).write(request, avro.io.BinaryEncoder(value))
    failures: list[Any] = []
    producer = Producer(kafka | {"message.timeout.ms": 30_000})
    producer.produce(
        topic, key=request["header"]["job"], value=value.getvalue(), on_delivery=lambda error, _: failures.append(error)
    )
    producer.flush()
    if failures[0]:
        sys.exit(f"Kafka at {kafka['bootstrap.servers']} did not take the job: {failures[0].str()}. Check it, and -X.")


def events(kafka: Record, topics: dict[str, avro.schema.RecordSchema], job: str, seconds: float) -> Iterator[Record]:
    """One job's events on some topics, until time is up. It commits nothing, so it needs no group of its own."""
    consumer = Consumer(kafka | {"group.id": "tilewright.python", "enable.auto.commit": False})
    known = consumer.list_topics(timeout=30).topics
    consumer.assign([TopicPartition(name, part, OFFSET_BEGINNING) for name in topics for part in known[name].partitions])
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        message = consumer.poll(1)
        # A dead letter of a record that could not be decoded names no job.
        if message is None or message.error() or message.key() not in (job.encode(), b""):
            continue
        schema, value = topics[message.topic()], io.BytesIO(message.value())
        if value.read(10) != prefix_of(schema):
            sys.exit(f"{message.topic()} holds another version of {schema.name}. Use the cluster's own schemas/.")
        event = avro.io.DatumReader(schema).read(avro.io.BinaryDecoder(value))
        assert isinstance(event, dict)
        yield event


def main() -> None:
    options = argparse.ArgumentParser(description="Ask a Tilewright cluster for levels, over Kafka.")
    options.add_argument("kafka", metavar="HOST:PORT")
    options.add_argument("--game", default="sokoban")
    options.add_argument("--model")
    options.add_argument("--count", type=int, default=5)
    options.add_argument("--seed", type=int, default=1)
    options.add_argument("--team", default="default")
    options.add_argument("--prefix", default="tilewright.")
    options.add_argument("--seconds", type=float, default=300, help="how long to wait for the levels")
    options.add_argument("-X", action="append", default=[], metavar="KEY=VALUE", help="a setting for librdkafka")
    asked = options.parse_args()

    kafka: Record = {"bootstrap.servers": asked.kafka} | dict(setting.split("=", 1) for setting in asked.X)
    schemas = load_schemas()
    job = f"python-{uuid.uuid4().hex}"
    header = {"id": job, "team": asked.team, "job": job, "time": datetime.now(timezone.utc)}
    spec = with_defaults(schemas["JobSpec"], game=asked.game, model=asked.model, count=asked.count, seed=asked.seed)
    request = with_defaults(schemas["JobRequest"], header=header, spec=spec)
    submit(kafka, asked.prefix + "job-requests", schemas["JobRequest"], request)

    topics = {
        asked.prefix + "accepted-levels": schemas["AcceptedLevels"],
        asked.prefix + "dead-letters": schemas["DeadLetter"],
    }
    seen = set()
    for event in events(kafka, topics, job, asked.seconds):
        if "cause" in event:
            if event["topic"] == "job-requests" and event["key"] == job:
                sys.exit(f"The job was refused: {event['cause']}")
            continue
        # Delivery is at least once, so a level can come twice.
        for level in event["levels"]:
            if level["name"] not in seen:
                seen.add(level["name"])
                print(json.dumps({"name": level["name"], "rows": level["rows"]}))
        if event["last"]:
            sys.exit(None if len(seen) == asked.count else f"Job {job} ended with {len(seen)} levels.")
    sys.exit(f"Job {job} did not end in {asked.seconds:g} seconds. It goes on; see it in the studio.")


if __name__ == "__main__":
    main()
