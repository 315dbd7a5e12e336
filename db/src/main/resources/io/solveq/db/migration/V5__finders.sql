-- Who found the best solution, and who proved the bound. A team's members differ from its solvers.
alter table jobs
  add column found_by text,
  add column bound_by text;

alter table events
  add column found_by text,
  add column bound_by text;
