-- Keys and sessions are random and long, so a plain SHA-256 of each is all that is kept.
create table api_keys (
  id         text primary key,
  hash       text not null unique,
  tenant     text not null,
  role       text not null check (role in ('read', 'submit', 'admin')),
  name       text,
  created_at timestamptz not null default now(),
  revoked_at timestamptz
);

create table sessions (
  hash       text primary key,
  key_id     text not null references api_keys on delete cascade,
  expires_at timestamptz not null
);

-- Null is no limit. The tenant '*' stands for every tenant that has no row.
create table quotas (
  tenant              text primary key,
  max_queued          int,
  max_running         int,
  max_time_limit      float8,
  requests_per_second int
);

-- Under a quota each running job takes a numbered seat, so two claims at once cannot pass it.
alter table jobs add column seat int;
create unique index jobs_seats on jobs (tenant, seat) where state = 'running' and seat is not null;

create index jobs_by_end on jobs (finished_at) where finished_at is not null;

create table webhook_secrets (
  tenant text primary key,
  secret text not null
);

-- Made with its job or study, and due once that has ended. `next_at` is null when it is over.
create table webhooks (
  id       uuid primary key,
  job_id   uuid unique references jobs on delete cascade,
  study_id uuid unique references studies on delete cascade,
  tenant   text not null,
  url      text not null,
  tries    int  not null default 0,
  next_at  timestamptz default now()
);
create index webhooks_due on webhooks (next_at) where next_at is not null;

create table deliveries (
  webhook_id uuid not null references webhooks on delete cascade,
  number     int  not null,
  at         timestamptz not null default now(),
  status     int,
  error      text,
  next_at    timestamptz,
  primary key (webhook_id, number)
);
