-- Where a run goes on under another policy or table. Later entries name positions in this snapshot.
CREATE TABLE dispatch_changes (
  run_id INTEGER NOT NULL REFERENCES dispatch_runs (id) ON DELETE CASCADE,
  -- That of its entry in dispatch_log.
  position INTEGER NOT NULL,
  snapshot_id INTEGER NOT NULL REFERENCES snapshots (id) ON DELETE CASCADE,
  -- JSON, as in dispatch_runs.
  start TEXT NOT NULL,
  PRIMARY KEY (run_id, position)
) STRICT, WITHOUT ROWID;

-- Open tasks that a later shift chose not to take over, and that are therefore not offered again.
CREATE TABLE dispatch_declined (
  run_id INTEGER NOT NULL REFERENCES dispatch_runs (id) ON DELETE CASCADE,
  arrival INTEGER NOT NULL,
  PRIMARY KEY (run_id, arrival)
) STRICT, WITHOUT ROWID;
