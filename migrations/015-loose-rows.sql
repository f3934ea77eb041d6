-- A digest of the row that stays the same when Excel saves its numbers and dates anew.
ALTER TABLE followed_rows ADD COLUMN loose TEXT;
