-- Workers and tasks are named by id here, with no foreign key: an undo may bring a removed one back,
-- and a published plan keeps them for good. Dates are written 2026-03-01.

-- A shift that has been changed or published. `settings` is JSON, as in ShiftSchema.
CREATE TABLE shifts (
  table_id INTEGER NOT NULL REFERENCES tables (id) ON DELETE CASCADE,
  date TEXT NOT NULL,
  name TEXT NOT NULL,
  settings TEXT NOT NULL,
  PRIMARY KEY (table_id, date, name)
) STRICT;

CREATE INDEX shifts_by_name ON shifts (table_id, name, date);

CREATE TABLE leave (
  table_id INTEGER NOT NULL REFERENCES tables (id) ON DELETE CASCADE,
  worker_id INTEGER NOT NULL,
  first_date TEXT NOT NULL,
  last_date TEXT NOT NULL CHECK (last_date >= first_date),
  PRIMARY KEY (table_id, worker_id, first_date)
) STRICT;

-- A table as it was when a plan was published. Plans of an unchanged table share one.
CREATE TABLE snapshots (
  id INTEGER PRIMARY KEY,
  table_id INTEGER NOT NULL REFERENCES tables (id) ON DELETE CASCADE,
  digest TEXT NOT NULL,
  -- JSON: the name, unit, rules, workers and tasks.
  heads TEXT NOT NULL,
  UNIQUE (table_id, digest)
) STRICT;

-- The blobs are as in worker_cells.
CREATE TABLE snapshot_cells (
  snapshot_id INTEGER NOT NULL REFERENCES snapshots (id) ON DELETE CASCADE,
  position INTEGER NOT NULL,
  tasks BLOB,
  cells BLOB NOT NULL,
  PRIMARY KEY (snapshot_id, position)
) STRICT;

CREATE TABLE plans (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  table_id INTEGER NOT NULL REFERENCES tables (id) ON DELETE CASCADE,
  date TEXT NOT NULL,
  shift TEXT NOT NULL,
  version INTEGER NOT NULL,
  published_at INTEGER NOT NULL,
  snapshot_id INTEGER NOT NULL REFERENCES snapshots (id) ON DELETE CASCADE,
  filled INTEGER NOT NULL,
  places INTEGER NOT NULL,
  -- An exact decimal, in the snapshot's unit.
  total TEXT NOT NULL,
  unit TEXT NOT NULL,
  -- JSON: the shift's places, its day, the assignments and the proof, by position in the snapshot.
  content TEXT NOT NULL,
  UNIQUE (table_id, date, shift, version)
) STRICT;

CREATE INDEX plans_by_date ON plans (date);
CREATE INDEX plans_by_snapshot ON plans (snapshot_id);

-- The assignments once more, by id and by the names of the time, for rotation and history.
CREATE TABLE plan_pairs (
  plan_id INTEGER NOT NULL REFERENCES plans (id) ON DELETE CASCADE,
  worker_id INTEGER NOT NULL,
  task_id INTEGER NOT NULL,
  worker TEXT NOT NULL,
  task TEXT NOT NULL,
  count INTEGER NOT NULL,
  cell REAL NOT NULL,
  PRIMARY KEY (plan_id, worker_id, task_id)
) STRICT, WITHOUT ROWID;

CREATE VIEW latest_plans AS
SELECT * FROM plans
WHERE NOT EXISTS (
  SELECT 1 FROM plans AS later
  WHERE (later.table_id, later.date, later.shift) = (plans.table_id, plans.date, plans.shift)
    AND later.version > plans.version
);

CREATE TRIGGER plans_never_change BEFORE UPDATE ON plans
BEGIN
  SELECT RAISE(ABORT, 'A published plan never changes');
END;

-- The shift that the table was last opened at.
ALTER TABLE tables ADD COLUMN shift TEXT;
