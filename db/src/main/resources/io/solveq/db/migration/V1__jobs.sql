-- An instance is a gzip stream of its files. A small one lies whole in `content`;
-- a large one has null there and lies in `instance_parts`.
create table instances (
  tenant  text not null,
  hash    text not null,
  content bytea,
  primary key (tenant, hash)
);
alter table instances alter content set storage external;

create table instance_parts (
  tenant  text  not null,
  hash    text  not null,
  part    int   not null,
  content bytea not null,
  primary key (tenant, hash, part),
  foreign key (tenant, hash) references instances on delete cascade
);
alter table instance_parts alter content set storage external;

create table jobs (
  id                uuid primary key,
  tenant            text not null,

  -- The request. `json` keeps users' text and key order exactly; `jsonb` would not.
  name              text,
  model             text not null,
  model_version     text not null,
  variant           text not null,
  parameters        json not null,
  options           json not null,
  changes           json not null,
  labels            json not null,
  priority          int  not null,
  pool              text not null,
  wanted_threads    int,
  wanted_memory_mb  int,
  instance_hash     text   not null,
  file_names        text[] not null,
  start_values      bytea,
  start_is_partial  boolean not null,
  parent_id         uuid,
  study_id          uuid,
  idempotency_key   text,
  request_hash      text,
  trace_parent      text,

  -- The queue. `attempt` fences writes and never falls; failures are counted apart.
  state             text not null default 'queued'
                    check (state in ('queued', 'running', 'succeeded', 'failed', 'canceled')),
  published         boolean not null default false,
  cancel_requested  boolean not null default false,
  attempt           int not null default 0,
  crashes           int not null default 0,
  lost_leases       int not null default 0,
  attempts          jsonb not null default '[]',
  worker            text,
  lease_until       timestamptz,
  held_by           text,
  held_until        timestamptz,
  threads           int,
  memory_mb         int,

  -- Progress.
  last_event        bigint not null default 1,
  stages_done       json not null default '[]',
  stage             int not null default 1,
  objective_name    text,
  sense             text,
  objective         float8,
  bound             float8,
  solution_count    int not null default 0,
  solver            text,
  solver_version    text,
  solve_time        float8 not null default 0,
  termination       text,
  error             text,
  warnings          json not null,
  explanation       json,

  created_at        timestamptz not null default clock_timestamp(),
  started_at        timestamptz,
  finished_at       timestamptz,
  foreign key (tenant, instance_hash) references instances
) with (fillfactor = 85, autovacuum_vacuum_scale_factor = 0.01);

create unique index jobs_idempotency on jobs (tenant, idempotency_key) where idempotency_key is not null;

-- No index holds a column that a progress write changes, so those writes stay in their page.
create index jobs_queue       on jobs (pool, tenant, priority desc, created_at) where state = 'queued';
create index jobs_outbox      on jobs (created_at) where state = 'queued' and not published;
create index jobs_running     on jobs (tenant, pool) where state = 'running';
create index jobs_last_served on jobs (pool, tenant, started_at) where started_at is not null;

-- One index for each filter of the history, each in the history's order.
create index jobs_history        on jobs (tenant, created_at, id);
create index jobs_by_model       on jobs (tenant, model, created_at, id);
create index jobs_by_variant     on jobs (tenant, variant, created_at, id);
create index jobs_by_pool        on jobs (tenant, pool, created_at, id);
create index jobs_by_state       on jobs (tenant, state, created_at, id);
create index jobs_by_instance    on jobs (tenant, instance_hash, created_at, id);
create index jobs_by_termination on jobs (tenant, termination, created_at, id) where termination is not null;
create index jobs_by_parent      on jobs (parent_id, created_at, id) where parent_id is not null;
create index jobs_by_study       on jobs (study_id, created_at, id) where study_id is not null;

-- Labels again, as rows, so that a label's jobs are found in order however rare it is.
create table job_labels (
  job_id     uuid not null references jobs on delete cascade,
  key        text not null,
  value      text not null,
  tenant     text not null,
  created_at timestamptz not null,
  primary key (job_id, key)
);
create index job_labels_history on job_labels (tenant, key, value, created_at, job_id);

-- A job's name and labels in lower case, a line each, for the search by text. Most jobs have no row.
create extension if not exists pg_trgm;
create table job_texts (
  job_id     uuid primary key references jobs on delete cascade,
  tenant     text not null,
  created_at timestamptz not null,
  text       text not null
);
create index job_texts_history on job_texts (tenant, created_at, job_id);
create index job_texts_search  on job_texts using gin (text gin_trgm_ops) with (fastupdate = off);

create table events (
  job_id      uuid   not null references jobs on delete cascade,
  seq         bigint not null,
  type        text   not null,
  at          timestamptz not null default clock_timestamp(),
  attempt     int    not null,
  solve_time  float8 not null,
  stage       int    not null,
  objective   float8,
  bound       float8,
  state       text,
  termination text,
  detail      text,
  primary key (job_id, seq)
);

-- `answer` is gzipped JSON.
create table solutions (
  job_id     uuid   not null references jobs on delete cascade,
  number     int    not null,
  stage      int    not null,
  solve_time float8 not null,
  bound      float8,
  answer     bytea  not null,
  primary key (job_id, number)
);
alter table solutions alter answer set storage external;

-- UTF-8 as bytes, since a log may hold a NUL, which `text` cannot.
create table logs (
  job_id  uuid  not null references jobs on delete cascade,
  attempt int   not null,
  part    int   not null,
  content bytea not null,
  primary key (job_id, attempt, part)
);

create table workers (
  id         text primary key,
  pool       text not null,
  slots      int  not null,
  threads    int  not null,
  memory_mb  int  not null,
  models     json not null,
  abilities  text[]  not null,
  draining   boolean not null,
  started_at timestamptz not null default now(),
  seen_at    timestamptz not null default now()
);
