-- The claim of a worker of release 0.1.0. Never edit it.
with recursive waiting(tenant) as (
  -- One probe per tenant, however many jobs each has queued. Only the queue's index has this order.
  (select tenant from jobs where state = 'queued' and pool = :pool order by tenant, priority desc limit 1)
  union all
  select (select tenant from jobs where state = 'queued' and pool = :pool and tenant > w.tenant
          order by tenant, priority desc limit 1)
  from waiting w where w.tenant is not null
), turns as materialized (
  -- Fair share: who runs least, then who was served longest ago.
  select tenant, seat from waiting w,
    lateral (select (select max_running from quotas o where o.tenant in (w.tenant, '*') order by o.tenant = '*' limit 1) as most offset 0) quota,
    lateral (select min(s) as seat from generate_series(1, most) s
             where not exists (select from jobs r where r.state = 'running' and r.tenant = w.tenant and r.seat = s)) free
  where tenant is not null
    and (most is null or most > (select count(*) from jobs r where r.state = 'running' and r.tenant = w.tenant))
  order by (select count(*) from jobs r where r.state = 'running' and r.tenant = w.tenant and r.pool = :pool),
           (select max(started_at) from jobs s where s.pool = :pool and s.tenant = w.tenant) nulls first
), top as (
  -- The limit stops at the first tenant with a job, so only that job is locked.
  select c.*, t.seat from turns t, lateral (
    select q.id, n.threads, n.memory_mb, n.threads <= :freeThreads and n.memory_mb <= :freeMemory as fits
    from jobs q, lateral (select coalesce(q.wanted_threads, :shareThreads) as threads,
                                 coalesce(q.wanted_memory_mb, :shareMemory) as memory_mb) n
    where q.state = 'queued' and q.pool = :pool and q.tenant = t.tenant
      and (q.model || '/' || q.variant || '@' || q.model_version) = any (:abilities)
      and n.threads <= :allThreads and n.memory_mb <= :allMemory
      and (n.threads <= :freeThreads and n.memory_mb <= :freeMemory
           or q.held_by is null or q.held_by = :worker or q.held_until < now())
    order by q.priority desc, q.created_at
    limit 1 for update of q skip locked
  ) c limit 1
), held as (
  -- A job that does not fit yet makes one worker save its cores, and the others pass it by.
  update jobs set held_by = :worker, held_until = now() + make_interval(secs => :lease)
  where id = (select id from top where not fits)
), j as (
  update jobs set
    state = 'running', attempt = attempt + 1, worker = :worker, held_by = null, seat = top.seat,
    lease_until = clock_timestamp() + make_interval(secs => :lease),
    threads = top.threads, memory_mb = top.memory_mb, last_event = last_event + 1,
    started_at = coalesce(started_at, clock_timestamp()),
    attempts = attempts || jsonb_build_object('number', attempt + 1, 'worker', :worker::text, 'started_at', clock_timestamp())
  from top where jobs.id = (select id from top where fits)
  returning jobs.*
), started as (
  insert into events (job_id, seq, type, attempt, solve_time, stage, objective, bound)
  select id, last_event, 'started', attempt, solve_time, stage, objective, bound from j
)
select top.fits, j.attempt, j.stages_done, j.start_values, j.start_is_partial, j.trace_parent,
  (select content from instances i where i.tenant = j.tenant and i.hash = j.instance_hash) as packed,
j.id, j.tenant, j.name, j.model, j.model_version, j.variant, j.parameters, j.options, j.changes,
j.labels, j.priority, j.pool, j.instance_hash, j.file_names, j.parent_id, j.study_id, j.request_hash,
j.state, j.cancel_requested, j.attempts, j.threads, j.memory_mb, j.last_event, j.stage,
j.objective_name, j.sense, j.objective, j.bound, j.solution_count, j.solver, j.solver_version,
j.solve_time, j.termination, j.error, j.warnings, j.created_at, j.started_at, j.finished_at,
null as waiting_reason from top left join j on true
