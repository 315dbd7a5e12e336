-- Jars by their SHA-256. Whoever can insert here can run code in the service.
create table jar_parts (
  hash    text  not null,
  part    int   not null,
  content bytea not null,
  primary key (hash, part)
);
alter table jar_parts alter content set storage external;

-- Models in MathProg, which are only ever interpreted, and so have a table that needs no trust.
create table model_texts (
  owner   text  not null,
  hash    text  not null,
  content bytea not null,
  primary key (owner, hash)
);

-- The owner of a text is its tenant. That of a jar's model is '*', which is every tenant. Only `left_at` ever changes.
create table model_versions (
  digest       text primary key,
  owner        text not null,
  name         text not null,
  version      text not null,
  file_names   text[] not null,
  file_hashes  text[] not null,
  description  json not null,
  published_at timestamptz not null default clock_timestamp(),
  -- When it last stopped being current.
  left_at      timestamptz
);
create index model_versions_by_name on model_versions (owner, name, published_at);

create table models (
  owner          text not null,
  name           text not null,
  current_digest text not null unique references model_versions,
  retired        boolean not null default false,
  -- Null once something newer has been published.
  rolled_back_at timestamptz,
  primary key (owner, name)
);

-- Outlives retention, so that a stale plugin folder is still known for what it is.
create table known_builds (
  digest     text primary key,
  owner      text not null,
  name       text not null,
  own_hash   text not null,
  first_seen timestamptz not null default clock_timestamp(),
  set_aside  boolean not null default false
);
create index known_builds_by_name on known_builds (owner, name);

alter table jobs
  -- Null for a bundled model, and for a plugin of release 0.1.0 until a newer worker takes the job.
  add column model_digest      text,
  add column predates_versions boolean not null default true,
  -- Of the formulation, from when a worker has built it.
  add column fingerprint       text,
  add foreign key (model_digest) references model_versions not valid;
create index jobs_by_digest      on jobs (model_digest, tenant, created_at, id) where model_digest is not null;
create index jobs_without_digest on jobs (model, model_version, state) where predates_versions and model_digest is null;

-- The hashes of the only jars that a worker loads, or null if it loads any.
alter table workers add column trusted_jars text[];

create or replace function inherit_from_study() returns trigger language plpgsql as $$
declare
  sibling record;
begin
  select j.options, j.encoding, j.worker_level, j.wanted_threads, j.asked_threads, j.model_digest, j.predates_versions
  into sibling
  from studies s join jobs j on j.study_id = s.id
  where s.id = new.study_id and j.worker_level > new.worker_level limit 1;
  if found then
    new.options           := sibling.options;
    new.encoding          := sibling.encoding;
    new.worker_level      := sibling.worker_level;
    new.wanted_threads    := sibling.wanted_threads;
    new.asked_threads     := sibling.asked_threads;
    new.model_digest      := sibling.model_digest;
    new.predates_versions := sibling.predates_versions;
  end if;
  return new;
end
$$;
