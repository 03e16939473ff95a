-- Times are milliseconds since 1970. Columns marked Avro hold single-object encodings of records in schemas/.
-- The serial and bytes placeholders stand for types that each database names in its own way.

-- These stay empty. A process locks the first to change anything, and the second to send the outbox.
CREATE TABLE write_lock (unused INTEGER);
CREATE TABLE relay_lock (unused INTEGER);

CREATE TABLE teams (
    name       TEXT PRIMARY KEY,
    max_slices INTEGER NOT NULL, -- the cap on work in flight
    created_at BIGINT NOT NULL
);
INSERT INTO teams VALUES ('default', 8, 0);

CREATE TABLE tokens (
    id         TEXT PRIMARY KEY,
    team       TEXT NOT NULL REFERENCES teams,
    name       TEXT NOT NULL,
    role       TEXT NOT NULL,
    hash       TEXT NOT NULL UNIQUE,
    created_at BIGINT NOT NULL,
    revoked_at BIGINT
);

CREATE TABLE audit (
    id      ${serial},
    team    TEXT NOT NULL REFERENCES teams,
    actor   TEXT NOT NULL,
    action  TEXT NOT NULL,
    subject TEXT NOT NULL,
    at      BIGINT NOT NULL
);
CREATE INDEX audit_by_team ON audit (team, id);

CREATE TABLE games (
    team   TEXT NOT NULL REFERENCES teams,
    name   TEXT NOT NULL,
    source TEXT NOT NULL,
    PRIMARY KEY (team, name)
);

CREATE TABLE model_files (
    hash    TEXT PRIMARY KEY,
    content ${bytes} NOT NULL
);

CREATE TABLE models (
    team       TEXT NOT NULL REFERENCES teams,
    hash       TEXT NOT NULL REFERENCES model_files,
    name       TEXT NOT NULL,
    method     TEXT NOT NULL,
    game       TEXT NOT NULL,
    parent     TEXT,
    job        TEXT,
    round      INTEGER NOT NULL,
    published  BOOLEAN NOT NULL,
    created_at BIGINT NOT NULL,
    PRIMARY KEY (team, hash)
);

-- Uploaded levels, or a job's, under the job's id.
CREATE TABLE collections (
    id          TEXT PRIMARY KEY,
    team        TEXT NOT NULL REFERENCES teams,
    name        TEXT NOT NULL,
    game        TEXT NOT NULL,
    game_source TEXT NOT NULL,
    of_job      BOOLEAN NOT NULL,
    published   BOOLEAN NOT NULL,
    created_at  BIGINT NOT NULL
);
CREATE INDEX collections_by_team ON collections (team, created_at);

CREATE TABLE levels (
    collection TEXT NOT NULL REFERENCES collections,
    ordinal    BIGINT NOT NULL,
    team       TEXT NOT NULL,
    round      INTEGER NOT NULL,
    state      TEXT NOT NULL,
    tiles      TEXT NOT NULL,
    record     TEXT NOT NULL, -- the level record, as JSON
    original   TEXT, -- the record as it was before review rewrote it
    seats      INTEGER NOT NULL DEFAULT 0, -- how many more people may lease it
    moved_at   BIGINT, -- when review last changed its state
    PRIMARY KEY (collection, ordinal)
);
CREATE INDEX levels_by_state ON levels (collection, state, ordinal);

CREATE TABLE jobs (
    id              TEXT PRIMARY KEY REFERENCES collections,
    team            TEXT NOT NULL REFERENCES teams,
    spec            ${bytes} NOT NULL, -- Avro JobSpec
    state           TEXT NOT NULL,
    message         TEXT,
    idempotency_key TEXT,
    created_by      TEXT NOT NULL,
    created_at      BIGINT NOT NULL,
    revision        BIGINT NOT NULL, -- rises with every change that a watcher could see
    UNIQUE (team, idempotency_key)
);
CREATE INDEX jobs_by_team ON jobs (team, created_at);
CREATE INDEX jobs_by_state ON jobs (state, team);

CREATE TABLE loops (
    job   TEXT PRIMARY KEY REFERENCES jobs,
    round INTEGER NOT NULL,
    phase TEXT NOT NULL,
    model TEXT
);

-- One order being filled: a round of a bootstrap, or round 0 of a generate job.
CREATE TABLE rounds (
    job       TEXT NOT NULL REFERENCES jobs,
    round     INTEGER NOT NULL,
    team      TEXT NOT NULL,
    orders    ${bytes} NOT NULL, -- Avro OrderRecord
    issued    BIGINT NOT NULL DEFAULT 0,
    curated   BIGINT NOT NULL DEFAULT 0,
    lost      BIGINT NOT NULL DEFAULT 0,
    tally     TEXT,
    shortfall TEXT, -- why no more will be generated
    kept      INTEGER NOT NULL DEFAULT 0,
    reviewing INTEGER NOT NULL DEFAULT 0,
    accepted  INTEGER NOT NULL DEFAULT 0,
    rejected  INTEGER NOT NULL DEFAULT 0,
    closed    BOOLEAN NOT NULL DEFAULT FALSE,
    PRIMARY KEY (job, round)
);

CREATE TABLE slices (
    job     TEXT NOT NULL,
    round   INTEGER NOT NULL,
    slice   BIGINT NOT NULL,
    state   TEXT NOT NULL, -- ISSUED, STAGED or CURATED
    issues  INTEGER NOT NULL,
    due_at  BIGINT NOT NULL,
    payload ${bytes}, -- Avro Candidates while an outside slice is in flight, then Proven while staged; null if lost
    PRIMARY KEY (job, round, slice),
    FOREIGN KEY (job, round) REFERENCES rounds
);
CREATE INDEX slices_by_state ON slices (state, job, round, slice);

CREATE TABLE trainings (
    job        TEXT NOT NULL REFERENCES jobs,
    round      INTEGER NOT NULL,
    parent     TEXT,
    turn       BIGINT NOT NULL DEFAULT 0,
    step       BIGINT NOT NULL DEFAULT 0,
    fraction   DOUBLE PRECISION NOT NULL DEFAULT 0,
    loss       DOUBLE PRECISION NOT NULL DEFAULT 0,
    due_at     BIGINT NOT NULL,
    model      TEXT,
    checkpoint ${bytes},
    PRIMARY KEY (job, round)
);

CREATE TABLE curves (
    job    TEXT NOT NULL REFERENCES jobs,
    round  INTEGER NOT NULL,
    step   BIGINT NOT NULL,
    figure TEXT NOT NULL,
    amount DOUBLE PRECISION NOT NULL,
    PRIMARY KEY (job, round, step, figure)
);

CREATE TABLE trajectories (
    job        TEXT NOT NULL REFERENCES jobs,
    ordinal    BIGINT NOT NULL,
    trajectory ${bytes} NOT NULL,
    PRIMARY KEY (job, ordinal)
);

CREATE TABLE evaluations (
    job      TEXT NOT NULL REFERENCES jobs,
    round    INTEGER NOT NULL,
    revision BIGINT NOT NULL,
    figures  ${bytes} NOT NULL, -- Avro Evaluation
    PRIMARY KEY (job, round)
);

CREATE TABLE reviews (
    id            TEXT PRIMARY KEY,
    team          TEXT NOT NULL REFERENCES teams,
    job           TEXT NOT NULL REFERENCES jobs,
    round         INTEGER NOT NULL,
    ordinal       BIGINT NOT NULL,
    reviewer      TEXT NOT NULL,
    reviewer_name TEXT NOT NULL,
    state         TEXT NOT NULL,
    expires_at    BIGINT NOT NULL,
    decided_at    BIGINT NOT NULL,
    reason        TEXT,
    edit          TEXT, -- the edited level's record
    UNIQUE (job, ordinal, reviewer)
);
CREATE INDEX reviews_by_reviewer ON reviews (team, reviewer, decided_at);
CREATE INDEX reviews_leased ON reviews (team, expires_at) WHERE state = 'LEASED';

-- Levels being made in the editor. Each grid is its rows, one a line.
CREATE TABLE drafts (
    id          TEXT PRIMARY KEY,
    team        TEXT NOT NULL REFERENCES teams,
    name        TEXT NOT NULL,
    game_source TEXT NOT NULL,
    partner     TEXT NOT NULL,
    tiles       TEXT NOT NULL,
    locks       TEXT,
    layout      TEXT,
    revision    BIGINT NOT NULL,
    turns       INTEGER NOT NULL,
    shown       TEXT, -- the tiles as the partner saw them in its last turn
    stage       TEXT NOT NULL,
    updated_by  TEXT NOT NULL,
    updated_at  BIGINT NOT NULL
);
CREATE INDEX drafts_by_team ON drafts (team, updated_at);

CREATE TABLE draft_additions (
    draft   TEXT NOT NULL REFERENCES drafts ON DELETE CASCADE,
    turn    INTEGER NOT NULL,
    ordinal INTEGER NOT NULL,
    x       INTEGER NOT NULL,
    y       INTEGER NOT NULL,
    tile    TEXT NOT NULL,
    PRIMARY KEY (draft, turn, ordinal)
);

-- Most versions are dropped in time, so each holds its own file.
CREATE TABLE partner_versions (
    team       TEXT NOT NULL REFERENCES teams,
    partner    TEXT NOT NULL,
    version    INTEGER NOT NULL,
    cause      TEXT NOT NULL,
    source     TEXT NOT NULL,
    turns      BIGINT NOT NULL,
    trained    BOOLEAN NOT NULL,
    hash       TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    content    ${bytes} NOT NULL,
    PRIMARY KEY (team, partner, version)
);

-- The ids of the EditorTurn events that have been learned from.
CREATE TABLE partner_lessons (
    team  TEXT NOT NULL REFERENCES teams,
    event TEXT NOT NULL,
    PRIMARY KEY (team, event)
);

CREATE TABLE webhooks (
    id         TEXT PRIMARY KEY,
    team       TEXT NOT NULL REFERENCES teams,
    url        TEXT NOT NULL,
    events     TEXT NOT NULL, -- names, separated by commas
    secret     TEXT NOT NULL,
    last_error TEXT
);

CREATE TABLE webhook_calls (
    id      TEXT PRIMARY KEY,
    webhook TEXT NOT NULL REFERENCES webhooks ON DELETE CASCADE,
    body    TEXT NOT NULL,
    tries   INTEGER NOT NULL,
    due_at  BIGINT NOT NULL
);

CREATE TABLE outbox (
    id        ${serial},
    topic     TEXT NOT NULL,
    event_key TEXT NOT NULL,
    payload   ${bytes} NOT NULL
);
