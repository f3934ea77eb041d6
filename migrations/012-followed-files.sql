-- Files from which Dispatch takes arrivals. One stays here once it is no longer followed, so that its
-- rows are not taken again when it is.
CREATE TABLE followed_files (
  id INTEGER PRIMARY KEY,
  table_id INTEGER NOT NULL REFERENCES tables (id) ON DELETE CASCADE,
  path TEXT NOT NULL,
  is_followed INTEGER NOT NULL,
  -- The shift that gets its rows, and how many that has had.
  date TEXT NOT NULL,
  shift TEXT NOT NULL,
  taken INTEGER NOT NULL,
  -- JSON: the roles of its columns, and its encoding.
  form TEXT NOT NULL,
  UNIQUE (table_id, path)
) STRICT;

CREATE UNIQUE INDEX one_followed_file ON followed_files (is_followed) WHERE is_followed;

-- The rows that were handed out or left out, in any shift.
CREATE TABLE followed_rows (
  id INTEGER PRIMARY KEY,
  file_id INTEGER NOT NULL REFERENCES followed_files (id) ON DELETE CASCADE,
  whole TEXT NOT NULL,
  ticket TEXT,
  reference TEXT,
  is_gone INTEGER NOT NULL
) STRICT;

CREATE INDEX followed_rows_by_file ON followed_rows (file_id);
