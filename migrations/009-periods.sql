-- A pair is in a plan once for each period. `period` is a position, and 0 with no name in a shift
-- without periods.
CREATE TABLE plan_pairs_by_period (
  plan_id INTEGER NOT NULL REFERENCES plans (id) ON DELETE CASCADE,
  worker_id INTEGER NOT NULL,
  task_id INTEGER NOT NULL,
  worker TEXT NOT NULL,
  task TEXT NOT NULL,
  count INTEGER NOT NULL,
  cell REAL NOT NULL,
  period INTEGER NOT NULL,
  period_name TEXT,
  PRIMARY KEY (plan_id, worker_id, task_id, period)
) STRICT, WITHOUT ROWID;

INSERT INTO plan_pairs_by_period SELECT *, 0, NULL FROM plan_pairs;
DROP TABLE plan_pairs;
ALTER TABLE plan_pairs_by_period RENAME TO plan_pairs;

-- A shift from before there were periods takes none over.
UPDATE shifts SET settings = json_insert(settings, '$.settled[#]', 'periods');
