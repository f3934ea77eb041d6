CREATE TABLE tables (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  unit TEXT NOT NULL,
  goal TEXT NOT NULL CHECK (goal IN ('cost', 'score')),
  fill TEXT NOT NULL CHECK (fill IN ('most', 'all', 'worthwhile')),
  repeats INTEGER NOT NULL CHECK (repeats IN (0, 1)),
  -- The id that the next new worker or task of this table gets.
  next_id INTEGER NOT NULL,
  -- Milliseconds since 1970.
  opened_at INTEGER NOT NULL,
  removed_at INTEGER
) STRICT;

CREATE TABLE workers (
  table_id INTEGER NOT NULL REFERENCES tables (id) ON DELETE CASCADE,
  id INTEGER NOT NULL,
  position INTEGER NOT NULL,
  name TEXT NOT NULL,
  capacity INTEGER NOT NULL CHECK (capacity >= 0),
  PRIMARY KEY (table_id, id)
) STRICT;

CREATE TABLE tasks (
  table_id INTEGER NOT NULL REFERENCES tables (id) ON DELETE CASCADE,
  id INTEGER NOT NULL,
  position INTEGER NOT NULL,
  name TEXT NOT NULL,
  places INTEGER NOT NULL CHECK (places >= 0),
  PRIMARY KEY (table_id, id)
) STRICT;

-- One record a worker, not a cell, so that a million cells open at once and an edit writes one record.
CREATE TABLE worker_cells (
  table_id INTEGER NOT NULL,
  worker_id INTEGER NOT NULL,
  -- The positions of the tasks that the worker can do, ascending, as little-endian 16-bit numbers.
  -- NULL stands for 0, 1, 2 and so on, one for each cell.
  tasks BLOB,
  -- The cell for each of them, as little-endian doubles.
  cells BLOB NOT NULL CHECK (tasks IS NULL OR length(cells) = 4 * length(tasks)),
  PRIMARY KEY (table_id, worker_id),
  FOREIGN KEY (table_id, worker_id) REFERENCES workers (table_id, id) ON DELETE CASCADE
) STRICT;

-- The file that a table was last imported from, and how it was read (JSON).
CREATE TABLE sources (
  table_id INTEGER PRIMARY KEY REFERENCES tables (id) ON DELETE CASCADE,
  file_name TEXT NOT NULL,
  choices TEXT NOT NULL
) STRICT;
