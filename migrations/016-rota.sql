-- The one record of who is in. The step in store/upgrade/ fills it, and then drops what it replaces.
-- Workers are named by id with no foreign key, as in shifts.

-- JSON, as in RotaSettingsSchema. A table without a row has the usual three shifts and no more.
CREATE TABLE rota_settings (
  table_id INTEGER PRIMARY KEY REFERENCES tables (id) ON DELETE CASCADE,
  settings TEXT NOT NULL
) STRICT;

-- JSON, as in the model's RotaEntry.
CREATE TABLE rota_entries (
  table_id INTEGER NOT NULL REFERENCES tables (id) ON DELETE CASCADE,
  date TEXT NOT NULL,
  worker_id INTEGER NOT NULL,
  entry TEXT NOT NULL,
  PRIMARY KEY (table_id, date, worker_id)
) STRICT, WITHOUT ROWID;

CREATE INDEX rota_absences ON rota_entries (table_id, worker_id, date) WHERE instr(entry, '"away":');

-- The events that calendar files have had, so that a later file can replace or cancel them.
-- `slot` counts a person's shifts on one date.
CREATE TABLE calendar_events (
  table_id INTEGER NOT NULL REFERENCES tables (id) ON DELETE CASCADE,
  date TEXT NOT NULL,
  worker_id INTEGER NOT NULL,
  slot INTEGER NOT NULL,
  uid TEXT NOT NULL,
  sequence INTEGER NOT NULL,
  PRIMARY KEY (table_id, date, worker_id, slot)
) STRICT, WITHOUT ROWID;
