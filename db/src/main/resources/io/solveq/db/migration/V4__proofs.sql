alter table jobs
  add column proof           text,
  -- Null beside a proof when the solve did not get to give a reason. The job's ending then gives one.
  add column proof_detail    text,
  -- The back ends that were at work when a solver process died. Later attempts avoid them.
  add column crashed_solvers text[] not null default '{}',
  -- Null has it detected. The default is for the jobs of release 0.1.0, which names no encoding.
  add column encoding        text default 'solveq-0.1.0',
  -- A worker claims only jobs of its own level or below. Release 0.1.0 is level 1 and does not know
  -- this column, so above level 1 `wanted_threads` is more than any worker has, and the number that
  -- the job asks for is in `asked_threads`.
  add column worker_level    int not null default 1,
  add column asked_threads   int;

alter table workers add column level int not null default 1;

create or replace function job_standing(j jobs) returns json language sql stable as $$
  select json_build_object(
    'state', j.state, 'termination', j.termination,
    'last_event', j.last_event, 'stage', j.stage, 'objective_name', j.objective_name, 'sense', j.sense,
    'objective', j.objective, 'bound', j.bound, 'proof', j.proof, 'solution_count', j.solution_count,
    'solver', j.solver, 'solve_time', j.solve_time, 'error', j.error)
$$;

-- Any API replica may add the next job to a Pareto study, and one of an older release drops what it
-- does not know of the request. The jobs of a study that grows differ only in their changes.
create function inherit_from_study() returns trigger language plpgsql as $$
declare
  sibling record;
begin
  select j.options, j.encoding, j.worker_level, j.wanted_threads, j.asked_threads into sibling
  from studies s join jobs j on j.study_id = s.id
  where s.id = new.study_id and j.worker_level > new.worker_level limit 1;
  if found then
    new.options        := sibling.options;
    new.encoding       := sibling.encoding;
    new.worker_level   := sibling.worker_level;
    new.wanted_threads := sibling.wanted_threads;
    new.asked_threads  := sibling.asked_threads;
  end if;
  return new;
end
$$;
create trigger inherit_from_study before insert on jobs
  for each row when (new.study_id is not null and new.worker_level = 1) execute function inherit_from_study();
