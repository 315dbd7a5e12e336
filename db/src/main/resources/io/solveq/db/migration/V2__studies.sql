create table studies (
  id               uuid primary key,
  tenant           text not null,
  kind             text not null,
  name             text,
  model            text not null,
  request          json not null,
  plan             json not null,
  idempotency_key  text,
  request_hash     text not null,
  -- Set while the study may still add jobs, so that deleting its earlier ones frees no instance.
  held_instance    text,

  state            text not null default 'queued'
                   check (state in ('queued', 'running', 'succeeded', 'failed', 'canceled')),
  cancel_requested boolean not null default false,
  -- Its open jobs are to be canceled. Any replica goes on with that after a crash.
  stopping         boolean not null default false,
  counts           json not null,
  summary          json not null,
  last_event       bigint not null default 0,
  created_at       timestamptz not null default clock_timestamp(),
  finished_at      timestamptz,
  foreign key (tenant, held_instance) references instances
);

create unique index studies_idempotency on studies (tenant, idempotency_key) where idempotency_key is not null;
create index studies_history   on studies (tenant, created_at, id);
create index studies_open      on studies (created_at) where finished_at is null;
create index studies_instances on studies (tenant, held_instance) where held_instance is not null;

-- `job_id` is no foreign key: a result outlives its job.
create table study_jobs (
  job_id     uuid primary key,
  study_id   uuid not null references studies on delete cascade,
  number     int  not null,
  threshold  float8,
  result     json not null,
  seen_event bigint  not null default 1,
  ended      boolean not null default false,
  -- What a job left behind that was deleted before its study had read its end.
  remains    json,
  answer     bytea,
  unique (study_id, number)
);

create index study_jobs_open on study_jobs (study_id) where not ended;

create table study_events (
  study_id uuid   not null references studies on delete cascade,
  seq      bigint not null,
  event    json   not null,
  primary key (study_id, seq)
);

create function job_standing(j jobs) returns json language sql stable as $$
  select json_build_object(
    'state', j.state, 'termination', j.termination,
    'last_event', j.last_event, 'stage', j.stage, 'objective_name', j.objective_name, 'sense', j.sense,
    'objective', j.objective, 'bound', j.bound, 'solution_count', j.solution_count,
    'solver', j.solver, 'solve_time', j.solve_time, 'error', j.error)
$$;

-- Delete against read. A trigger covers every way in which a job goes.
create function leave_remains() returns trigger language plpgsql as $$
begin
  update study_jobs set
    remains = job_standing(old),
    answer  = (select s.answer from solutions s where s.job_id = old.id and s.number = old.solution_count)
  where job_id = old.id and not ended;
  return old;
end
$$;

create trigger leave_remains before delete on jobs
  for each row when (old.study_id is not null) execute function leave_remains();
