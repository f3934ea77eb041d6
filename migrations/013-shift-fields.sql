-- Two fields of a shift get names that say what they mean. A shift of version 0.1.0 has neither, and
-- carries its tasks on only if it has settled them.
UPDATE shifts SET settings = json_set(
  json_remove(settings, '$.handsOnTasks', '$.handsOnPeriods'),
  '$.carriesAllTasks', json(iif(coalesce(settings ->> 'handsOnTasks',
    'places' IN (SELECT value FROM json_each(settings, '$.settled'))), 'true', 'false')),
  '$.setsPeriods', json(iif(settings ->> 'handsOnPeriods', 'true', 'false'))
);
