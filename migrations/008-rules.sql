-- JSON, as in the model's Table. NULL where a table has none.
ALTER TABLE tables ADD COLUMN rules TEXT;
