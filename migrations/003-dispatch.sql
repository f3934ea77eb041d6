ALTER TABLE workers ADD COLUMN weight REAL;
ALTER TABLE workers ADD COLUMN budget REAL;
ALTER TABLE tasks ADD COLUMN size REAL;

-- A shift's latest run is the one in use. Starting again adds another.
CREATE TABLE dispatch_runs (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  table_id INTEGER NOT NULL REFERENCES tables (id) ON DELETE CASCADE,
  date TEXT NOT NULL,
  shift TEXT NOT NULL,
  snapshot_id INTEGER NOT NULL REFERENCES snapshots (id) ON DELETE CASCADE,
  -- JSON: the policy with its seed, and the capacities, weights, budgets and sizes at the start.
  start TEXT NOT NULL
) STRICT;

CREATE INDEX dispatch_runs_by_shift ON dispatch_runs (table_id, date, shift);

CREATE TABLE dispatch_log (
  run_id INTEGER NOT NULL REFERENCES dispatch_runs (id) ON DELETE CASCADE,
  position INTEGER NOT NULL,
  at INTEGER NOT NULL,
  -- JSON, as in EventSchema.
  event TEXT NOT NULL,
  -- Whom it came to, by position in the snapshot.
  worker INTEGER,
  PRIMARY KEY (run_id, position)
) STRICT, WITHOUT ROWID;
