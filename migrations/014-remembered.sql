-- JSON: the doubts that are fine, the columns of dates, and the columns of lists.
ALTER TABLE tables ADD COLUMN remembered TEXT;
