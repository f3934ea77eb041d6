-- Of a task from a shift's list, whose `task_id` is negative: the table's task that was its kind.
ALTER TABLE plan_pairs ADD COLUMN kind_id INTEGER;
ALTER TABLE plan_pairs ADD COLUMN kind TEXT;
