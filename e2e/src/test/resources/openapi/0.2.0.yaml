openapi: 3.1.0
info:
  title: Solveq
  version: 0.2.0
  license: {name: Apache License 2.0, identifier: Apache-2.0}
  description: |
    Submit optimization jobs, follow them, and read their checked solutions.

    Times are RFC 3339 in UTC, and durations are seconds. A value that does not exist is null.
    A request field that is null, or a query parameter that is empty, counts as absent. Unknown ones
    are refused. Later releases may add routes, fields and enum values, so ignore those that you do
    not know. None is removed or retyped, and no request field becomes required.
servers:
  - {url: /, description: The service that serves this document}
security:
  - bearer: []
  - session: []
  - {}
tags:
  - {name: jobs, description: 'Submit, follow, stop and find jobs'}
  - {name: results, description: What a job has produced}
  - {name: studies, description: Several jobs that answer one question}
  - {name: models, description: What can be solved}
  - {name: pools, description: Workers and their load}
  - {name: access, description: Sessions and webhooks}
paths:
  /v1/jobs:
    post:
      operationId: submitJob
      tags: [jobs]
      summary: Submit a job
      description: The job is stored before the answer is sent.
      parameters:
        - {$ref: '#/components/parameters/wait'}
        - {$ref: '#/components/parameters/dry_run'}
        - {$ref: '#/components/parameters/idempotency_key'}
      requestBody: {$ref: '#/components/requestBodies/Job'}
      responses:
        '200': {$ref: '#/components/responses/JobEndedOrDryRun'}
        '202': {$ref: '#/components/responses/JobAccepted'}
        '409': {$ref: '#/components/responses/Conflict'}
        '422': {$ref: '#/components/responses/Invalid'}
        default: {$ref: '#/components/responses/Problem'}
    get:
      operationId: listJobs
      tags: [jobs]
      summary: List the history, newest first
      parameters:
        - {$ref: '#/components/parameters/model'}
        - {name: model_version, in: query, schema: {type: string}, description: Only this version. Give the model too}
        - {name: model_digest, in: query, schema: {type: string, pattern: '^[0-9a-f]{64}$'}, description: Only this build of a published model}
        - {name: variant, in: query, schema: {type: string}, description: Only this variant}
        - {$ref: '#/components/parameters/state'}
        - {name: termination, in: query, schema: {$ref: '#/components/schemas/Termination'}, description: Only jobs that ended this way}
        - {name: label, in: query, schema: {type: array, items: {type: string}}, description: 'A label as key:value. With several, all must match'}
        - {name: instance_hash, in: query, schema: {type: string}, description: Only jobs on this instance}
        - {name: parent_id, in: query, schema: {type: string, format: uuid}, description: Only reruns of this job}
        - {name: study_id, in: query, schema: {type: string, format: uuid}, description: Only jobs of this study}
        - {name: pool, in: query, schema: {type: string}, description: Only this pool}
        - {name: since, in: query, schema: {type: string}, description: Created at or after this time or date}
        - {name: until, in: query, schema: {type: string}, description: Created before this time or date}
        - {$ref: '#/components/parameters/id_prefix'}
        - {name: q, in: query, schema: {type: string}, description: Text in the name or a label}
        - {name: format, in: query, schema: {type: string, enum: [json, csv], default: json}, description: 'With csv, every match is exported unless there is a limit'}
        - {$ref: '#/components/parameters/limit'}
        - {$ref: '#/components/parameters/cursor'}
      responses:
        '200':
          description: A page of jobs, or the export
          content:
            application/json:
              schema: {$ref: '#/components/schemas/JobPage'}
            text/csv: {schema: {type: string}}
        default: {$ref: '#/components/responses/Problem'}

  /v1/jobs/{id}:
    get:
      operationId: getJob
      tags: [jobs]
      summary: Read a job
      parameters:
        - {$ref: '#/components/parameters/id'}
        - {$ref: '#/components/parameters/wait'}
      responses:
        '200':
          description: The job. With wait, it has ended
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Job'}
        '202':
          description: The wait ran out
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Job'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: deleteJob
      tags: [jobs]
      summary: Delete an ended job
      parameters:
        - {$ref: '#/components/parameters/id'}
      responses:
        '204': {description: It is gone}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/jobs/{id}/cancel:
    post:
      operationId: cancelJob
      tags: [jobs]
      summary: Stop a job and keep its best solution
      description: Harmless to repeat.
      parameters:
        - {$ref: '#/components/parameters/id'}
        - {$ref: '#/components/parameters/wait'}
      responses:
        '200':
          description: The job, which may still be stopping
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Job'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/jobs/{id}/rerun:
    post:
      operationId: rerunJob
      tags: [jobs]
      summary: Run an ended job again, from its solution
      description: Options, parameters and labels merge with the parent's, and null takes a key back to its default. Changes add to the parent's. Any other field replaces the parent's. Its hint, webhook and version are not inherited. With model_digest parent, it stays on the parent's version.
      parameters:
        - {$ref: '#/components/parameters/id'}
        - {$ref: '#/components/parameters/wait'}
        - {$ref: '#/components/parameters/dry_run'}
        - {$ref: '#/components/parameters/idempotency_key'}
      requestBody: {$ref: '#/components/requestBodies/Rerun'}
      responses:
        '200': {$ref: '#/components/responses/JobEndedOrDryRun'}
        '202': {$ref: '#/components/responses/JobAccepted'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        '422': {$ref: '#/components/responses/Invalid'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/jobs/{id}/events:
    get:
      operationId: getJobEvents
      tags: [jobs]
      summary: Follow a job
      description: The data of each server-sent event is an Event.
      parameters:
        - {$ref: '#/components/parameters/id'}
        - {$ref: '#/components/parameters/last_event_id'}
        - {$ref: '#/components/parameters/after'}
        - {$ref: '#/components/parameters/limit'}
        - {$ref: '#/components/parameters/cursor'}
      responses:
        '200':
          description: A stream that ends after the event finished or, with Accept set to application/json, a page
          content:
            text/event-stream:
              schema: {type: string}
              example: "id: 1\nevent: queued\ndata: {...}\n\n"
            application/json: {schema: {$ref: '#/components/schemas/EventPage'}}
        '204': {description: 'It has ended, and you have every event'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/jobs/{id}/input:
    get:
      operationId: getJobInput
      tags: [jobs]
      summary: Read what was submitted
      parameters:
        - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: The whole request, the one file, or several files as a zip
          content:
            application/json:
              schema: {$ref: '#/components/schemas/JobRequest'}
            application/octet-stream: {schema: {type: string, format: binary}}
            application/zip: {schema: {type: string, format: binary}}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/jobs/{id}/log:
    get:
      operationId: getJobLog
      tags: [results]
      summary: Read the build log and the solver's log
      parameters:
        - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: The log of all attempts
          content:
            text/plain: {schema: {type: string}}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/jobs/{id}/solution:
    get:
      operationId: getSolution
      tags: [results]
      summary: Read the best solution so far
      parameters:
        - {$ref: '#/components/parameters/id'}
        - {$ref: '#/components/parameters/solution_format'}
        - {$ref: '#/components/parameters/table'}
        - {name: file, in: query, schema: {type: string}, description: 'One of the solution''s files, in place of a format'}
      responses:
        '200': {$ref: '#/components/responses/Solution'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Lost'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/jobs/{id}/solutions:
    get:
      operationId: listSolutions
      tags: [results]
      summary: List the stored improving solutions
      parameters:
        - {$ref: '#/components/parameters/id'}
        - {$ref: '#/components/parameters/limit'}
        - {$ref: '#/components/parameters/cursor'}
      responses:
        '200':
          description: A page, cut short where solutions are large
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SolutionPage'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/jobs/{id}/solutions/{number}:
    get:
      operationId: getNumberedSolution
      tags: [results]
      summary: Read one stored solution
      parameters:
        - {$ref: '#/components/parameters/id'}
        - {$ref: '#/components/parameters/number'}
        - {$ref: '#/components/parameters/solution_format'}
        - {$ref: '#/components/parameters/table'}
        - {name: file, in: query, schema: {type: string}, description: 'One of the solution''s files, in place of a format'}
      responses:
        '200': {$ref: '#/components/responses/Solution'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Lost'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/jobs/{id}/variables:
    get:
      operationId: listVariables
      tags: [results]
      summary: List the best solution's variables
      parameters:
        - {$ref: '#/components/parameters/id'}
        - {$ref: '#/components/parameters/family'}
        - {$ref: '#/components/parameters/key'}
        - {$ref: '#/components/parameters/name_text'}
        - {$ref: '#/components/parameters/nonzero'}
        - {$ref: '#/components/parameters/limit'}
        - {$ref: '#/components/parameters/cursor'}
      responses:
        '200':
          description: A page of variables
          content:
            application/json:
              schema: {$ref: '#/components/schemas/VariablePage'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/jobs/{id}/constraints:
    get:
      operationId: listConstraints
      tags: [results]
      summary: List the constraints with their slack and duals
      parameters:
        - {$ref: '#/components/parameters/id'}
        - {$ref: '#/components/parameters/family'}
        - {$ref: '#/components/parameters/key'}
        - {$ref: '#/components/parameters/name_text'}
        - {$ref: '#/components/parameters/nonzero'}
        - {$ref: '#/components/parameters/limit'}
        - {$ref: '#/components/parameters/cursor'}
      responses:
        '200':
          description: A page of constraints
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ConstraintPage'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Lost'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/jobs/{id}/formulation:
    get:
      operationId: getFormulation
      tags: [results]
      summary: Export the formulation, with its changes
      parameters:
        - {$ref: '#/components/parameters/id'}
        - {name: format, in: query, schema: {type: string, enum: [mps, lp], default: mps}, description: 'A format that /v1/formats marks with exports'}
      responses:
        '200':
          description: The file
          content:
            text/plain: {schema: {type: string}}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Lost'}
        '422': {$ref: '#/components/responses/Invalid'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/jobs/{id}/duals:
    get:
      operationId: getDuals
      tags: [results]
      summary: Read all duals and reduced costs at once
      parameters:
        - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: Those of the best solution
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Duals'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/jobs/{id}/explanation:
    get:
      operationId: getExplanation
      tags: [results]
      summary: Learn why a job is infeasible or unbounded
      parameters:
        - {$ref: '#/components/parameters/id'}
      responses:
        '200':
          description: The conflict, or the variables that run away
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Explanation'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/jobs/{id}/diff/{other}:
    get:
      operationId: diffJobs
      tags: [results]
      summary: Compare two jobs
      parameters:
        - {$ref: '#/components/parameters/id'}
        - {$ref: '#/components/parameters/other'}
        - {$ref: '#/components/parameters/limit'}
      responses:
        '200':
          description: What differs
          content:
            application/json:
              schema: {$ref: '#/components/schemas/JobDiff'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/jobs/{id}/deliveries:
    get:
      operationId: listJobDeliveries
      tags: [access]
      summary: List the tries at a job's webhook
      parameters:
        - {$ref: '#/components/parameters/id'}
        - {$ref: '#/components/parameters/limit'}
        - {$ref: '#/components/parameters/cursor'}
      responses:
        '200':
          description: A page of tries
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DeliveryPage'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/checks:
    post:
      operationId: checkPlan
      tags: [results]
      summary: Check your own values against a request
      description: Nothing is solved or stored.
      requestBody: {$ref: '#/components/requestBodies/Plan'}
      responses:
        '200':
          description: The verdict
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PlanCheck'}
        '422': {$ref: '#/components/responses/Invalid'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/studies:
    post:
      operationId: submitStudy
      tags: [studies]
      summary: Start a study
      description: A study has at most 1,000 jobs.
      parameters:
        - {$ref: '#/components/parameters/wait'}
        - {$ref: '#/components/parameters/dry_run'}
        - {$ref: '#/components/parameters/idempotency_key'}
      requestBody: {$ref: '#/components/requestBodies/Study'}
      responses:
        '200':
          description: The study has ended within the wait, or the dry run passed
          content:
            application/json: {schema: {anyOf: [{$ref: '#/components/schemas/Study'}, {$ref: '#/components/schemas/StudyDryRun'}]}}
        '202':
          description: The study is stored
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Study'}
          headers:
            Location: {$ref: '#/components/headers/Location'}
        '409': {$ref: '#/components/responses/Conflict'}
        '422': {$ref: '#/components/responses/Invalid'}
        default: {$ref: '#/components/responses/Problem'}
    get:
      operationId: listStudies
      tags: [studies]
      summary: List studies, newest first
      parameters:
        - {name: kind, in: query, schema: {$ref: '#/components/schemas/StudyKind'}, description: Only this kind}
        - {$ref: '#/components/parameters/state'}
        - {$ref: '#/components/parameters/model'}
        - {$ref: '#/components/parameters/id_prefix'}
        - {$ref: '#/components/parameters/limit'}
        - {$ref: '#/components/parameters/cursor'}
      responses:
        '200':
          description: A page of studies, whose results are left empty
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StudyPage'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/studies/{id}:
    get:
      operationId: getStudy
      tags: [studies]
      summary: Read a study and its results so far
      parameters:
        - {$ref: '#/components/parameters/id'}
        - {$ref: '#/components/parameters/wait'}
      responses:
        '200':
          description: The study. With wait, it has ended
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Study'}
        '202':
          description: The wait ran out
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Study'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: deleteStudy
      tags: [studies]
      summary: Delete an ended study and its jobs
      parameters:
        - {$ref: '#/components/parameters/id'}
      responses:
        '204': {description: They are gone}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/studies/{id}/cancel:
    post:
      operationId: cancelStudy
      tags: [studies]
      summary: Cancel a study and its jobs
      description: Its results so far are kept. Harmless to repeat.
      parameters:
        - {$ref: '#/components/parameters/id'}
        - {$ref: '#/components/parameters/wait'}
      responses:
        '200':
          description: The study, which may still be stopping
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Study'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/studies/{id}/events:
    get:
      operationId: getStudyEvents
      tags: [studies]
      summary: Follow a study
      description: The data of each server-sent event is a StudyEvent.
      parameters:
        - {$ref: '#/components/parameters/id'}
        - {$ref: '#/components/parameters/last_event_id'}
        - {$ref: '#/components/parameters/after'}
        - {$ref: '#/components/parameters/limit'}
        - {$ref: '#/components/parameters/cursor'}
      responses:
        '200':
          description: A stream that ends after the event finished or, with Accept set to application/json, a page
          content:
            text/event-stream:
              schema: {type: string}
              example: "id: 1\nevent: queued\ndata: {...}\n\n"
            application/json: {schema: {$ref: '#/components/schemas/StudyEventPage'}}
        '204': {description: 'It has ended, and you have every event'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/studies/{id}/deliveries:
    get:
      operationId: listStudyDeliveries
      tags: [access]
      summary: List the tries at a study's webhook
      parameters:
        - {$ref: '#/components/parameters/id'}
        - {$ref: '#/components/parameters/limit'}
        - {$ref: '#/components/parameters/cursor'}
      responses:
        '200':
          description: A page of tries
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DeliveryPage'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/models:
    get:
      operationId: listModels
      tags: [models]
      summary: List the models
      parameters:
        - {$ref: '#/components/parameters/limit'}
        - {$ref: '#/components/parameters/cursor'}
      responses:
        '200':
          description: A page of models
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ModelPage'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/formats:
    get:
      operationId: listFormats
      tags: [models]
      summary: List the formats of files
      parameters:
        - {$ref: '#/components/parameters/limit'}
        - {$ref: '#/components/parameters/cursor'}
      responses:
        '200':
          description: A page of formats
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FormatPage'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/solvers:
    get:
      operationId: listSolvers
      tags: [models]
      summary: List the solvers
      parameters:
        - {$ref: '#/components/parameters/limit'}
        - {$ref: '#/components/parameters/cursor'}
      responses:
        '200':
          description: A page of solvers
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SolverPage'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/models/{name}:
    get:
      operationId: getModel
      tags: [models]
      summary: Read a model's variants and objectives
      parameters:
        - {$ref: '#/components/parameters/name'}
        - {$ref: '#/components/parameters/model_version'}
        - {$ref: '#/components/parameters/model_digest'}
      responses:
        '200':
          description: The model
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Model'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}
    put:
      operationId: publishModel
      tags: [models]
      summary: Publish a model in MathProg for your tenant
      description: Needs the admin role. The first model file is the core, each further one a variant, and a data file the example. The name of a bundled model or a plugin is refused with 409.
      parameters:
        - {$ref: '#/components/parameters/name'}
        - {$ref: '#/components/parameters/dry_run'}
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              additionalProperties: false
              required: [file]
              properties:
                file: {type: array, items: {type: string, format: binary}}
      responses:
        '200':
          description: It is the current version, or the dry run passed
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Model'}
        '201':
          description: It is the first version
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Model'}
        '422': {$ref: '#/components/responses/Invalid'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: retireModel
      tags: [models]
      summary: Retire a model that was published as text
      description: Needs the admin role. It takes no new jobs, and keeps its history.
      parameters:
        - {$ref: '#/components/parameters/name'}
      responses:
        '204': {description: It is retired}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/models/{name}/current:
    put:
      operationId: makeVersionCurrent
      tags: [models]
      summary: Make a version of a text model current
      description: Needs the admin role. It also brings back a retired model.
      parameters:
        - {$ref: '#/components/parameters/name'}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                model_version: {type: [string, 'null']}
                model_digest: {type: [string, 'null']}
      responses:
        '200':
          description: The model
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Model'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/models/{name}/source:
    get:
      operationId: getModelSource
      tags: [models]
      summary: Read the files of a text model
      parameters:
        - {$ref: '#/components/parameters/name'}
        - {$ref: '#/components/parameters/model_version'}
        - {$ref: '#/components/parameters/model_digest'}
      responses:
        '200':
          description: All of them, in the order in which they were sent
          content:
            application/json:
              schema:
                type: object
                required: [items, next_cursor]
                properties:
                  items: {type: array, items: {type: object, required: [name, text], properties: {name: {type: string}, text: {type: string}}}}
                  next_cursor: {type: 'null'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/models/{name}/versions:
    get:
      operationId: listModelVersions
      tags: [models]
      summary: List a model's versions, newest first
      parameters:
        - {$ref: '#/components/parameters/name'}
        - {$ref: '#/components/parameters/limit'}
        - {$ref: '#/components/parameters/cursor'}
      responses:
        '200':
          description: A page of versions
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ModelVersionPage'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/models/{name}/schema:
    get:
      operationId: getModelSchema
      tags: [models]
      summary: Read the JSON Schema of a model's instance
      parameters:
        - {$ref: '#/components/parameters/name'}
        - {$ref: '#/components/parameters/model_version'}
        - {$ref: '#/components/parameters/model_digest'}
      responses:
        '200':
          description: A schema of draft 2020-12
          content:
            application/json: {schema: {type: object}}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/models/{name}/example:
    get:
      operationId: getModelExample
      tags: [models]
      summary: Get a whole request for a model
      parameters:
        - {$ref: '#/components/parameters/name'}
        - {$ref: '#/components/parameters/model_version'}
        - {$ref: '#/components/parameters/model_digest'}
        - {name: size, in: query, schema: {type: integer, minimum: 2, maximum: 1000}, description: Generates an instance whose main list has this length}
        - {name: seed, in: query, schema: {type: integer, format: int64, minimum: 0}, description: Generates an instance from this seed}
        - {name: format, in: query, schema: {type: string, enum: [json, xlsx], default: json}, description: 'With xlsx, the instance as a workbook to fill in'}
      responses:
        '200':
          description: The request, or the workbook
          content:
            application/json:
              schema: {$ref: '#/components/schemas/JobRequest'}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/models/{name}/specification:
    get:
      operationId: getModelSpecification
      tags: [models]
      summary: Read a model's formulation in words
      parameters:
        - {$ref: '#/components/parameters/name'}
        - {$ref: '#/components/parameters/model_version'}
        - {$ref: '#/components/parameters/model_digest'}
        - {name: variant, in: query, schema: {type: string}, description: The variant to build}
        - {name: parameters, in: query, schema: {type: string}, description: 'The variant''s parameters, as JSON'}
        - {name: format, in: query, schema: {type: string, enum: [json, latex], default: json}, description: 'With latex, a whole document'}
      responses:
        '200':
          description: The formulation of the example
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Specification'}
            text/plain: {schema: {type: string}}
        '404': {$ref: '#/components/responses/NotFound'}
        '422': {$ref: '#/components/responses/Invalid'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/workers:
    get:
      operationId: listWorkers
      tags: [pools]
      summary: List the live workers
      parameters:
        - {$ref: '#/components/parameters/limit'}
        - {$ref: '#/components/parameters/cursor'}
      responses:
        '200':
          description: A page of workers
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WorkerPage'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/pools:
    get:
      operationId: listPools
      tags: [pools]
      summary: List the load on each pool
      parameters:
        - {$ref: '#/components/parameters/limit'}
        - {$ref: '#/components/parameters/cursor'}
      responses:
        '200':
          description: A page of pools
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PoolPage'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/session:
    get:
      operationId: getSession
      tags: [access]
      summary: Learn who you are
      responses:
        '200':
          description: The caller
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Session'}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: signIn
      tags: [access]
      summary: Trade a key for the console's cookie
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, additionalProperties: false, required: [key], properties: {key: {type: string}}}
            example: {key: your-key}
      responses:
        '204': {description: The cookie is set}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: signOut
      tags: [access]
      summary: End the session
      security: []
      responses:
        '204': {description: The cookie is cleared}
        default: {$ref: '#/components/responses/Problem'}

  /v1/webhooks/secret:
    get:
      operationId: getWebhookSecret
      tags: [access]
      summary: Read the secret that signs your webhooks
      description: Needs the role admin.
      responses:
        '200':
          description: The secret
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WebhookSecret'}
        default: {$ref: '#/components/responses/Problem'}

components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      description: An API key or an OIDC token, where the service asks for one. GET needs the role read, POST submit and DELETE admin.
    session: {type: apiKey, in: cookie, name: solveq_session, description: Set by POST /v1/session}

  headers:
    Location: {schema: {type: string}, description: The path of what was made}

  parameters:
    id: {name: id, in: path, required: true, schema: {type: string, format: uuid}}
    other: {name: other, in: path, required: true, schema: {type: string, format: uuid}, description: The second job}
    number: {name: number, in: path, required: true, schema: {type: integer, minimum: 1}}
    name: {name: name, in: path, required: true, schema: {type: string}, example: knapsack}
    model_version: {name: model_version, in: query, schema: {type: string}, description: 'By default, the current version'}
    model_digest: {name: model_digest, in: query, schema: {type: string}, description: 'One build, by its digest or at least its first 8 digits'}
    wait: {name: wait, in: query, schema: {type: number, minimum: 0}, description: 'Holds the answer until the end, for at most this many seconds and at most an hour'}
    dry_run: {name: dry_run, in: query, schema: {type: boolean, default: false}, description: 'Validates, and stores nothing'}
    idempotency_key:
      name: Idempotency-Key
      in: header
      schema: {type: string, minLength: 1, maxLength: 255}
      description: With the same key, the same request returns what the first one made, and another request is a 409
    limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 10000, default: 100}, description: The most items to return}
    cursor: {name: cursor, in: query, schema: {type: string}, description: The next_cursor of the page before}
    after: {name: after, in: query, schema: {type: integer, format: int64, minimum: 0}, description: The seq of the last event that you have}
    last_event_id: {name: Last-Event-ID, in: header, schema: {type: string}, description: 'The same as after, which it overrides'}
    model: {name: model, in: query, schema: {type: string}, description: Only this model}
    state: {name: state, in: query, schema: {$ref: '#/components/schemas/State'}, description: Only this state}
    id_prefix: {name: id_prefix, in: query, schema: {type: string}, description: The start of an id}
    solution_format: {name: format, in: query, schema: {type: string, enum: [json, text, csv, xlsx, sol, views, tables], default: json}, description: 'With views, pictures as data. With tables, every table of csv'}
    table: {name: table, in: query, schema: {type: string}, description: The table that csv gives. By default the first}
    family: {name: family, in: query, schema: {type: string}, description: 'Only this family, such as capacity'}
    key: {name: key, in: query, schema: {type: string}, description: 'A whole key, or any one of its parts'}
    name_text: {name: q, in: query, schema: {type: string}, description: Text in the name}
    nonzero: {name: nonzero, in: query, schema: {type: boolean, default: false}, description: 'Leaves out those whose value is 0. For constraints that is the dual, or else the activity'}

  requestBodies:
    Job:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/JobRequest'}
          examples:
            smallest:
              value: {model: knapsack, instance: {weights: [1, 2, 3], values: [4, 5, 6], capacity: 3}}
            full:
              value:
                model: knapsack
                variant: lightest
                parameters: {keep: 0.9}
                instance: {weights: [1, 2, 3], values: [4, 5, 6], capacity: 3}
                options: {time_limit: 60, relative_gap: 0.01}
                changes: [{constrain: 'pack[0] + pack[1] <= 1'}]
                name: Morning van
                labels: {depot: north}
            file:
              summary: The text of an LP file
              value: {model: mip, instance: "Maximize\n obj: x + 2 y\nSubject To\n room: x + y <= 4\nEnd\n"}
        multipart/form-data:
          schema:
            type: object
            additionalProperties: false
            properties:
              request: {$ref: '#/components/schemas/JobRequest'}
              file: {type: array, items: {type: string, format: binary}, description: 'The instance, a whole request, or a .sol file of values'}
          encoding: {request: {contentType: application/json}}
    Rerun:
      content:
        application/json:
          schema: {$ref: '#/components/schemas/JobRequest'}
          examples:
            longer:
              value: {options: {time_limit: 600}, changes: [{pin: 'pack[2]', value: 1}]}
        multipart/form-data:
          schema:
            type: object
            additionalProperties: false
            properties:
              request: {$ref: '#/components/schemas/JobRequest'}
              file: {type: array, items: {type: string, format: binary}, description: 'The instance, a whole request, or a .sol file of values'}
          encoding: {request: {contentType: application/json}}
    Plan:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/PlanRequest'}
          examples:
            overloaded:
              value: {model: knapsack, instance: {weights: [1, 2, 3], values: [4, 5, 6], capacity: 3}, values: {'pack[1]': 1, 'pack[2]': 1}}
        multipart/form-data:
          schema:
            type: object
            additionalProperties: false
            properties:
              request: {$ref: '#/components/schemas/PlanRequest'}
              file: {type: array, items: {type: string, format: binary}, description: 'The instance, a whole request, or a .sol file of values'}
          encoding: {request: {contentType: application/json}}
    Study:
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/StudyRequest'}
          examples:
            compare:
              value: {kind: compare, job: {model: knapsack, instance: {weights: [1, 2, 3], values: [4, 5, 6], capacity: 3}}}
            sweep:
              value:
                kind: sweep
                job: {model: knapsack, variant: lightest, instance: {weights: [1, 2, 3], values: [4, 5, 6], capacity: 3}}
                grid: {parameters.keep: [0.5, 0.9], instance.capacity: [3, 4]}
            pareto:
              value:
                kind: pareto
                job: {model: knapsack, instance: {weights: [1, 2, 3], values: [4, 5, 6], capacity: 3}}
                objectives: [value, weight]
            race:
              value:
                kind: race
                job: {model: knapsack, instance: {weights: [1, 2, 3], values: [4, 5, 6], capacity: 3}}
                entrants: [{solver: cp-sat}, {solver: highs}]
        multipart/form-data:
          schema:
            type: object
            additionalProperties: false
            properties:
              request: {$ref: '#/components/schemas/StudyRequest'}
              file: {type: array, items: {type: string, format: binary}, description: 'The instance, a whole request, or a .sol file of values'}
          encoding: {request: {contentType: application/json}}

  responses:
    JobAccepted:
      description: The job is stored
      headers:
        Location: {$ref: '#/components/headers/Location'}
      content:
        application/json: {schema: {$ref: '#/components/schemas/Job'}}
    JobEndedOrDryRun:
      description: The job has ended within the wait, or the dry run passed
      content:
        application/json: {schema: {anyOf: [{$ref: '#/components/schemas/Job'}, {$ref: '#/components/schemas/JobDryRun'}]}}
    Solution:
      description: The solution in the format that was asked for
      headers:
        Solveq-Notice: {schema: {type: string}, description: 'Why it holds only what was stored, if it does'}
      content:
        application/json: {schema: {anyOf: [{$ref: '#/components/schemas/Solution'}, {type: array, items: {$ref: '#/components/schemas/View'}}, {type: array, items: {$ref: '#/components/schemas/Table'}}]}}
        text/plain: {schema: {type: string}}
        text/csv: {schema: {type: string}}
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {schema: {type: string, format: binary}}
    Lost:
      description: The formulation that solved the job cannot be built again, since a bundled model has changed or a jar is missing
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
          example: {type: 'about:blank', title: Conflict, status: 409, detail: The model has changed., errors: []}
    NotFound:
      description: It does not exist, belongs to another tenant, or has not been produced
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
          example: {type: 'about:blank', title: Not Found, status: 404, detail: There is no such job., errors: []}
    Conflict:
      description: It has not ended yet, or the idempotency key belongs to another request
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
          example: {type: 'about:blank', title: Conflict, status: 409, detail: The job is running., errors: []}
    Invalid:
      description: The request is invalid. Every fault is listed
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
          example:
            type: about:blank
            title: Unprocessable Content
            status: 422
            detail: '/instance/weights/1: must be positive, but is -2'
            errors: [{pointer: /instance/weights/1, detail: 'must be positive, but is -2'}]
    Problem:
      description: 400 cannot be parsed, 401 needs a key, 403 is not allowed, 413 is too large, 429 is over a quota, 503 cannot reach the database or is building too many formulations
      headers:
        Retry-After: {schema: {type: integer}, description: 'Seconds to wait, with 429 and 503'}
      content:
        application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}

  schemas:
    State:
      type: string
      description: A proof of infeasibility, or a limit reached with no solution, has succeeded. Failed means that the service or the model broke
      enum: [queued, running, succeeded, failed, canceled]
    Termination:
      type: string
      description: Why the solve ended. With search_ended, a heuristic had nothing more to try
      enum: [optimal, gap_limit, time_limit, objective_limit, memory_limit, infeasible, unbounded, canceled, error, search_ended]
    Proof:
      type: string
      description: What stands behind a job's ending and its bound. With certified, Solveq's own code checked a certificate. With confirmed, a different solver reached the same. With claimed, it is one solver's word
      enum: [certified, confirmed, claimed]
    Sense:
      type: string
      description: Which way an objective improves
      enum: [minimize, maximize]
    StudyKind:
      type: string
      description: The question that a study asks
      enum: [compare, sweep, pareto, race, benchmark]
    Options:
      type: object
      description: An option that the solver cannot honour is refused
      properties:
        time_limit: {type: [number, 'null'], default: 900, description: 'Seconds of building and solving, over all attempts'}
        relative_gap: {type: [number, 'null'], default: 0.0001, description: 'Stop at this |objective - bound| / max(|objective|, 1e-9)'}
        absolute_gap: {type: [number, 'null'], default: 0, description: Stop at this |objective - bound|}
        objective_limit: {type: [number, 'null'], description: Stop at a solution at least this good}
        solver: {type: [string, 'null'], enum: [auto, cp-sat, highs, scip, cbc, glop, pdlp, ipm, null], default: auto, description: 'auto, or a name from /v1/solvers'}
        threads: {type: [integer, 'null'], description: 'By default, the slot''s share of the worker''s cores'}
        memory_limit_mb: {type: [integer, 'null'], description: 'Of the solver process. By default, the slot''s share'}
        seed: {type: [integer, 'null'], default: 0}
        presolve: {type: [boolean, 'null'], default: true}
        heuristics_only: {type: [boolean, 'null'], default: false}
        feasibility_tolerance: {type: [number, 'null'], default: 1.0e-6}
        integrality_tolerance: {type: [number, 'null'], default: 1.0e-5}
        solver_parameters: {type: [object, 'null'], description: 'The named solver''s own, from a safe list'}
        confirm: {type: [string, 'null'], enum: [auto, always, never, null], default: auto, description: When a second solver is asked to confirm optimal and gap_limit}
    Change:
      type: object
      description: Has exactly one of omit, relax, pin, constrain and objectives. A name is a family or one member
      properties:
        omit: {type: string, description: Constraints to leave out}
        relax: {type: string, description: Constraints whose violation is minimized before the objective}
        penalty: {type: string, enum: [total, max, count], default: total, description: Goes with relax}
        pin: {type: string, description: Variables to fix}
        value: {type: number, description: Goes with pin}
        constrain: {type: string, description: 'A constraint to add, over variables and named objectives'}
        objectives: {type: array, items: {$ref: '#/components/schemas/Goal'}, description: 'The stages to solve, in order'}
        limit:
          type: object
          description: Set by a Pareto study beside constrain, which then only spells it out. Keeps an objective no worse than a value
          required: [objective, sense, value]
          properties:
            objective: {type: string}
            sense: {type: string, enum: [minimize, maximize]}
            value: {type: number}
    Goal:
      type: object
      description: One stage, with either name or weights
      properties:
        name: {type: string}
        weights: {type: object, additionalProperties: {type: number}, description: By objective. Each keeps its own direction}
        keep: {type: number, default: 1, description: Later stages may worsen it by (1 - keep) times its size}
    JobRequest:
      type: object
      properties:
        model: {type: string, description: 'Required, unless a file or a parent names it'}
        model_version: {type: [string, 'null'], description: 'By default, the current version'}
        model_digest: {type: [string, 'null'], description: 'One build, by its digest or at least its first 8 digits. In a rerun or a benchmark, parent is the past job''s own'}
        variant: {type: string, description: 'By default, the model''s first'}
        parameters: {type: [object, 'null'], description: The variant's own}
        instance: {description: 'As the model''s schema has it, or a string with the text of a file. Required, unless there are files or a parent'}
        encoding: {type: [string, 'null'], description: 'Of the text in the files, such as windows-1251 or shift_jis. By default it is detected'}
        options: {$ref: '#/components/schemas/Options'}
        changes: {type: [array, 'null'], items: {$ref: '#/components/schemas/Change'}}
        hint: {type: object, additionalProperties: {type: number}, description: 'Values to start from, by variable name'}
        name: {type: [string, 'null'], maxLength: 200}
        labels: {type: [object, 'null'], additionalProperties: {type: string}}
        priority: {type: integer, default: 0, description: 'Higher runs first, within a tenant'}
        pool: {type: string, default: default}
        webhook: {type: string, format: uri, description: Gets a signed POST when the job ends}
    PlanRequest:
      type: object
      description: A request with values to check
      properties:
        model: {type: string, description: 'Required, unless a file names it'}
        model_version: {type: [string, 'null'], description: 'By default, the current version'}
        model_digest: {type: [string, 'null'], description: 'One build, by its digest or at least its first 8 digits'}
        variant: {type: string, description: 'By default, the model''s first'}
        parameters: {type: [object, 'null'], description: The variant's own}
        instance: {description: 'As the model''s schema has it, or a string with the text of a file. Required, unless there are files'}
        encoding: {type: [string, 'null'], description: 'Of the text in the files, such as windows-1251 or shift_jis. By default it is detected'}
        options: {$ref: '#/components/schemas/Options'}
        changes: {type: [array, 'null'], items: {$ref: '#/components/schemas/Change'}}
        values: {type: object, additionalProperties: {type: number}, description: 'By variable name. One that is left out is 0. Required, unless there is a .sol file'}
    JobDryRun:
      type: object
      description: What would have been stored
      required: [valid, name, model, model_version, model_digest, variant, parameters, options, changes, encoding, labels, priority,
        pool, instance_hash, warnings]
      properties:
        valid: {type: boolean}
        name: {type: [string, 'null']}
        model: {type: string}
        model_version: {type: string}
        model_digest: {type: [string, 'null'], description: 'Of the build that accepted it. Null for a bundled model, and for a job that release 0.1.0 finished'}
        variant: {type: string}
        parameters: {type: object}
        options: {$ref: '#/components/schemas/Options'}
        changes: {type: array, items: {$ref: '#/components/schemas/Change'}}
        encoding: {type: [string, 'null'], description: 'Of the files. Null if it is detected, and solveq-0.1.0 if they are read as that release did'}
        labels: {type: object, additionalProperties: {type: string}}
        priority: {type: integer}
        pool: {type: string}
        instance_hash: {type: string}
        warnings: {type: array, items: {type: string}}
    Job:
      type: object
      required: [id, name, model, model_version, model_digest, variant, parameters, options, changes, labels, priority, pool, state,
        waiting_reason, cancel_requested, termination, stage, objective_name, sense, objective, bound, relative_gap,
        absolute_gap, solution_count, verified, solver, solver_version, solve_time, attempts, error, warnings,
        instance_hash, parent_id, study_id, created_at, started_at, finished_at, encoding, proof, proof_detail,
        found_by, bound_by]
      properties:
        id: {type: string, format: uuid}
        name: {type: [string, 'null']}
        model: {type: string}
        model_version: {type: string}
        model_digest: {type: [string, 'null'], description: 'Of the build that accepted it. Null for a bundled model, and for a job that release 0.1.0 finished'}
        variant: {type: string}
        parameters: {type: object}
        options: {$ref: '#/components/schemas/Options'}
        changes: {type: array, items: {$ref: '#/components/schemas/Change'}}
        encoding: {type: [string, 'null'], description: 'Of the files. Null if it is detected, and solveq-0.1.0 if they are read as that release did'}
        labels: {type: object, additionalProperties: {type: string}}
        priority: {type: integer}
        pool: {type: string}
        state: {$ref: '#/components/schemas/State'}
        waiting_reason: {type: [string, 'null'], description: Why no live worker can take a queued job}
        cancel_requested: {type: boolean}
        termination: {anyOf: [{$ref: '#/components/schemas/Termination'}, {type: 'null'}]}
        stage: {type: integer, description: Counts from 1. Objective and bound are this stage's}
        objective_name: {type: [string, 'null']}
        sense: {anyOf: [{$ref: '#/components/schemas/Sense'}, {type: 'null'}]}
        objective: {type: [number, 'null']}
        bound: {type: [number, 'null']}
        relative_gap: {type: [number, 'null']}
        absolute_gap: {type: [number, 'null']}
        solution_count: {type: integer}
        verified: {type: boolean, description: It has a solution that passed the check. This does not vouch for the bound}
        proof: {anyOf: [{$ref: '#/components/schemas/Proof'}, {type: 'null'}], description: 'Null if nothing is claimed, and in a job that release 0.1.0 finished'}
        proof_detail: {type: [string, 'null'], description: 'How the proof was reached, or why there is no stronger one'}
        solver: {type: [string, 'null'], description: 'The named one. With auto, the back end that found the best solution, or until then the one that leads'}
        solver_version: {type: [string, 'null']}
        found_by: {type: [string, 'null'], description: 'Who found the best solution: a solver, a member of a team such as highs:lean, start, race or solveq'}
        bound_by: {type: [string, 'null'], description: 'Who proved the bound: a solver, a member of a team, solveq or an earlier attempt'}
        solve_time: {type: number}
        attempts: {type: array, items: {$ref: '#/components/schemas/Attempt'}}
        error: {type: [string, 'null']}
        warnings: {type: array, items: {type: string}}
        instance_hash: {type: string}
        file_names: {type: array, items: {type: string}, description: 'Of its instance. One that came inside the request is instance.json or instance'}
        parent_id: {type: [string, 'null'], format: uuid}
        study_id: {type: [string, 'null'], format: uuid}
        created_at: {type: string, format: date-time}
        started_at: {type: [string, 'null'], format: date-time}
        finished_at: {type: [string, 'null'], format: date-time}
      examples:
        - {id: 3f2b8c1e-7a54-4d09-9c3e-5b1a6e8d2f70, name: null, model: knapsack, model_version: '1', model_digest: null, variant:
          max_value, parameters: {}, options: {time_limit: 900}, changes: [], labels: {}, priority: 0, pool: default,
          state: succeeded, waiting_reason: null, cancel_requested: false, termination: optimal, stage: 1,
          objective_name: value, sense: maximize, objective: 9, bound: 9, relative_gap: 0, absolute_gap: 0,
          solution_count: 1, verified: true, solver: cp-sat, solver_version: '9.15', found_by: cp-sat,
          bound_by: cp-sat, solve_time: 0.01, attempts:
          [{number: 1, worker: worker-1, started_at: '2030-01-07T08:00:00Z', ended_at: '2030-01-07T08:00:01Z', outcome:
          finished, detail: null}], error: null, warnings: [], instance_hash: 6c1f0e, parent_id: null, study_id: null,
          created_at: '2030-01-07T08:00:00Z', started_at: '2030-01-07T08:00:00Z', finished_at: '2030-01-07T08:00:01Z',
          encoding: null, proof: confirmed, proof_detail: A second solver reached the same value.}
    Attempt:
      type: object
      required: [number, worker, started_at, ended_at, outcome, detail]
      properties:
        number: {type: integer}
        worker: {type: string}
        started_at: {type: string, format: date-time}
        ended_at: {type: [string, 'null'], format: date-time}
        outcome: {type: [string, 'null'], enum: [finished, crashed, lease_lost, handed_back, null]}
        detail: {type: [string, 'null']}
    Event:
      type: object
      description: Within a stage, the objective never gets worse, and the bound only by bound_withdrawn, whose detail says what disproved it
      required: [seq, type, at, attempt, solve_time, stage, objective, bound, relative_gap]
      properties:
        found_by: {type: string, description: 'In the events of a search: who found the solution that has this objective'}
        bound_by: {type: string, description: 'In the events of a search: who proved this bound'}
        seq: {type: integer, format: int64, description: Counts from 1 with no gaps}
        type: {type: string, enum: [queued, started, solution, bound, bound_withdrawn, stage, requeued, finished]}
        at: {type: string, format: date-time}
        attempt: {type: integer}
        solve_time: {type: number}
        stage: {type: integer}
        objective: {type: [number, 'null']}
        bound: {type: [number, 'null']}
        relative_gap: {type: [number, 'null']}
        state: {$ref: '#/components/schemas/State'}
        termination: {$ref: '#/components/schemas/Termination'}
        detail: {type: string}
      examples:
        - {seq: 7, type: solution, at: '2030-01-07T08:00:01Z', attempt: 1, solve_time: 1.2, stage: 1, objective: 10,
          bound: 8, relative_gap: 0.2}
    Solution:
      type: object
      required: [number, stage, solve_time, objective, bound, relative_gap, solution, objectives, expressions,
        violations, check, verified, files]
      properties:
        number: {type: integer}
        stage: {type: integer}
        solve_time: {type: number}
        objective: {type: number}
        bound: {type: [number, 'null']}
        relative_gap: {type: [number, 'null']}
        solution: {description: In the model's own terms}
        objectives: {type: object, additionalProperties: {type: number}, description: Every named objective}
        expressions: {type: object, additionalProperties: {type: number}, description: Every named expression}
        violations: {type: array, items: {$ref: '#/components/schemas/Violation'}, description: The original constraints that the changes let it break}
        check: {$ref: '#/components/schemas/Check'}
        verified: {type: boolean}
        files: {type: array, items: {type: string}, description: The names of the files that a MathProg model printed}
      examples:
        - {number: 1, stage: 1, solve_time: 0.01, objective: 9, bound: 9, relative_gap: 0, solution: {selected_items:
          [0, 1]}, objectives: {value: 9, weight: 3}, expressions: {}, violations: [], verified: true, files: [], check: {feasible:
          true, variables: 3, constraints: 1, max_violation: 0, max_integrality_violation: 0, feasibility_tolerance:
          1.0e-6, integrality_tolerance: 1.0e-5}}
    Check:
      type: object
      description: What the independent check tested, and its largest misses
      required: [feasible, variables, constraints, max_violation, max_integrality_violation, feasibility_tolerance,
        integrality_tolerance]
      properties:
        feasible: {type: boolean}
        variables: {type: integer}
        constraints: {type: integer}
        max_violation: {type: number}
        max_integrality_violation: {type: number}
        feasibility_tolerance: {type: number}
        integrality_tolerance: {type: number}
    Violation:
      type: object
      required: [name, family, key, text, amount]
      properties:
        name: {type: string}
        family: {type: string}
        key: {type: array, items: {type: string}}
        text: {type: string}
        amount: {type: number}
    View:
      type: object
      description: A picture as data. Its kind says which other fields it has
      required: [kind, title]
      properties:
        kind: {type: string, enum: [table, bars, heat_map, gantt, graph, curve]}
        title: {type: string}
        header: {type: array, items: {type: string}, description: Of a table}
        rows: {type: array, items: {}, description: 'A table''s lists of cells, or a heat map''s row names'}
        columns: {type: array, items: {type: string}, description: Of a heat map}
        values: {type: array, items: {type: array, items: {type: [number, 'null']}}, description: A list for each row of a heat map}
        marked: {type: array, items: {$ref: '#/components/schemas/Cell'}}
        bars: {type: array, items: {$ref: '#/components/schemas/Bar'}}
        tasks: {type: array, items: {$ref: '#/components/schemas/Task'}}
        vertices: {type: array, items: {$ref: '#/components/schemas/Vertex'}}
        edges: {type: array, items: {$ref: '#/components/schemas/Edge'}}
        horizontal: {type: string, description: The name of a curve's axis}
        vertical: {type: string}
        curves: {type: array, items: {$ref: '#/components/schemas/Curve'}}
      examples:
        - {kind: bars, title: Load, bars: [{label: weight, value: 3, limit: 3}]}
    Table:
      type: object
      required: [name, header, rows]
      properties:
        name: {type: string}
        header: {type: array, items: {type: string}}
        rows: {type: array, items: {type: array}}
    Duals:
      type: object
      description: By name. One that is left out is 0. Both are null unless an LP or convex QP was solved to optimality
      required: [duals, reduced_costs]
      properties:
        duals: {type: [object, 'null'], additionalProperties: {type: number}}
        reduced_costs: {type: [object, 'null'], additionalProperties: {type: number}}
      examples:
        - {duals: {room: 2}, reduced_costs: {x: -1}}
    Cell:
      type: object
      required: [row, column]
      properties:
        row: {type: integer}
        column: {type: integer}
    Bar:
      type: object
      required: [label, value, limit]
      properties:
        label: {type: string}
        value: {type: number}
        limit: {type: [number, 'null']}
    Task:
      type: object
      required: [lane, group, label, start, end]
      properties:
        lane: {type: string}
        group: {type: string}
        label: {type: string}
        start: {type: number}
        end: {type: number}
    Vertex:
      type: object
      required: [name, position, highlighted]
      properties:
        name: {type: string}
        position: {anyOf: [{$ref: '#/components/schemas/Point'}, {type: 'null'}]}
        highlighted: {type: boolean}
    Edge:
      type: object
      required: [from, to, label, highlighted]
      properties:
        from: {type: string}
        to: {type: string}
        label: {type: [string, 'null']}
        highlighted: {type: boolean}
        group: {type: [string, 'null'], description: Highlighted edges of one group share a colour}
    Curve:
      type: object
      required: [name, points, marked]
      properties:
        name: {type: string}
        points: {type: array, items: {$ref: '#/components/schemas/Point'}}
        marked: {type: array, items: {$ref: '#/components/schemas/Point'}}
    Point:
      type: object
      required: [x, 'y']
      properties:
        x: {type: number}
        'y': {type: number}
    Variable:
      type: object
      required: [name, family, key, kind, value, lower, upper, reduced_cost]
      properties:
        name: {type: string}
        family: {type: string}
        key: {type: array, items: {type: string}}
        kind: {type: string, description: 'It is unknown, as are the bounds, in a page with a notice'}
        value: {type: number}
        lower: {type: [number, 'null']}
        upper: {type: [number, 'null']}
        reduced_cost: {type: [number, 'null'], description: Only for an LP or convex QP solved to optimality}
      examples:
        - {name: 'pack[0]', family: pack, key: ['0'], kind: binary, value: 1, lower: 0, upper: 1, reduced_cost: null}
    Constraint:
      type: object
      required: [name, family, key, text, activity, lower, upper, slack, dual]
      properties:
        name: {type: string}
        family: {type: string}
        key: {type: array, items: {type: string}}
        text: {type: string}
        activity: {type: [number, 'null']}
        lower: {type: [number, 'null']}
        upper: {type: [number, 'null']}
        slack: {type: [number, 'null']}
        dual: {type: [number, 'null'], description: The objective's change per unit of right-hand side}
      examples:
        - {name: room, family: room, key: [], text: x + y <= 4, activity: 4, lower: null, upper: 4, slack: 0, dual: 2}
    Explanation:
      type: object
      required: [conflict, minimal, unbounded]
      properties:
        conflict: {type: array, items: {$ref: '#/components/schemas/Culprit'}, description: Constraints and bounds that cannot all hold}
        minimal: {type: boolean, description: Whether the rest can hold without any one of them}
        unbounded: {type: array, items: {$ref: '#/components/schemas/Culprit'}, description: Variables that run away}
      examples:
        - {minimal: true, unbounded: [], conflict: [{kind: constraint, name: room, family: room, key: [], text: x <= 4},
          {kind: constraint, name: need, family: need, key: [], text: x >= 5}]}
    Culprit:
      type: object
      required: [kind, name, family, key, text]
      properties:
        kind: {type: string, enum: [constraint, bound, variable]}
        name: {type: string}
        family: {type: string}
        key: {type: array, items: {type: string}}
        text: {type: string}
    PlanCheck:
      type: object
      required: [feasible, objectives, violations, solution]
      properties:
        feasible: {type: boolean}
        objectives: {type: object, additionalProperties: {type: number}}
        violations: {type: array, items: {$ref: '#/components/schemas/Violation'}}
        solution: {description: 'In the model''s own terms, or null if a constraint is broken'}
      examples:
        - {feasible: false, objectives: {value: 11, weight: 5}, solution: null, violations: [{name: capacity, family:
          capacity, key: [], text: 'pack[0] + 2 pack[1] + 3 pack[2] <= 3', amount: 2}]}
    JobDiff:
      type: object
      required: [a, b, request, same_instance, instance, result, objectives, variables, variable_count]
      properties:
        a: {type: string, format: uuid}
        b: {type: string, format: uuid}
        request: {type: array, items: {$ref: '#/components/schemas/Difference'}}
        same_instance: {type: boolean}
        instance: {type: array, items: {$ref: '#/components/schemas/Difference'}}
        result: {type: array, items: {$ref: '#/components/schemas/Difference'}}
        objectives: {type: array, items: {$ref: '#/components/schemas/Difference'}}
        variables: {type: array, items: {$ref: '#/components/schemas/Difference'}}
        variable_count: {type: integer, description: 'How many differ, though the list is cut at the limit'}
      examples:
        - {a: 3f2b8c1e-7a54-4d09-9c3e-5b1a6e8d2f70, b: a81d4c52-0e6b-4f37-8b29-c47e91f05d3a, request: [{name:
          /options/seed, a: 0, b: 1}], same_instance: true, instance: [], result: [], objectives: [], variables: [],
          variable_count: 0}
    Difference:
      type: object
      description: A value that one job lacks is null
      required: [name, a, b]
      properties:
        name: {type: string}
        a: {}
        b: {}
    StudyRequest:
      type: object
      required: [kind]
      properties:
        kind: {$ref: '#/components/schemas/StudyKind'}
        job: {$ref: '#/components/schemas/JobRequest'}
        name: {type: string, maxLength: 200}
        webhook: {type: string, format: uri, description: Gets a signed POST when the study ends}
        variants: {type: array, items: {type: string}, description: 'For compare. By default, all'}
        grid: {type: object, additionalProperties: {type: array}, description: 'For sweep. Values by path, which is variant, changes, parameters, parameters.NAME, options.NAME or instance.FIELD'}
        objectives: {type: array, items: {type: string}, minItems: 2, maxItems: 2, description: For pareto}
        max_points: {type: integer, minimum: 2, maximum: 1000, description: 'For pareto. By default, the whole front'}
        entrants: {type: array, items: {$ref: '#/components/schemas/Options'}, minItems: 2, description: For race}
        share: {type: boolean, default: false, description: For race. The entrants take each other's best solution}
        jobs: {type: array, items: {type: string, format: uuid}, description: 'For benchmark. The past jobs, unless there is a filter'}
        filter: {type: object, description: 'For benchmark. The filters of GET /v1/jobs, and limit to take only the newest'}
        contenders: {type: array, items: {$ref: '#/components/schemas/JobRequest'}, minItems: 2, description: 'For benchmark. Each has what differs, of model_version, model_digest, variant, parameters, options, changes and pool, and may have a name'}
        objective: {type: string, description: 'For benchmark. The named objective to compare. By default, the one that each job ends on'}
    StudyDryRun:
      type: object
      required: [valid, kind, model, jobs, warnings]
      properties:
        valid: {type: boolean}
        kind: {$ref: '#/components/schemas/StudyKind'}
        model: {type: string}
        jobs: {type: array, items: {type: string}, description: The labels of the jobs that it would start with}
        warnings: {type: array, items: {type: string}}
    Study:
      type: object
      required: [id, kind, name, model, request, state, cancel_requested, jobs, objectives, complete, best, benchmark, results,
        error, warnings, created_at, finished_at]
      properties:
        id: {type: string, format: uuid}
        kind: {$ref: '#/components/schemas/StudyKind'}
        name: {type: [string, 'null']}
        model: {type: string}
        request: {type: object, description: 'What was sent, less the instance, the hint and the webhook'}
        state: {$ref: '#/components/schemas/State'}
        cancel_requested: {type: boolean}
        jobs: {$ref: '#/components/schemas/JobCounts'}
        objectives: {type: array, items: {$ref: '#/components/schemas/StudyObjective'}, description: 'The two axes of a Pareto study, or the one that a benchmark was told to compare'}
        complete: {type: [boolean, 'null'], description: Whether a Pareto study has proved that its results are the whole front}
        best: {anyOf: [{$ref: '#/components/schemas/Best'}, {type: 'null'}]}
        benchmark: {anyOf: [{$ref: '#/components/schemas/Benchmark'}, {type: 'null'}]}
        results: {type: array, items: {$ref: '#/components/schemas/StudyResult'}, description: 'One for each job or, in a Pareto study, for each point'}
        error: {type: [string, 'null']}
        warnings: {type: array, items: {type: string}}
        created_at: {type: string, format: date-time}
        finished_at: {type: [string, 'null'], format: date-time}
      examples:
        - {id: a81d4c52-0e6b-4f37-8b29-c47e91f05d3a, kind: compare, name: null, model: knapsack, request: {kind:
          compare, variants: [max_value], job: {model: knapsack}}, state: succeeded, cancel_requested: false, jobs:
          {total: 1, queued: 0, running: 0, ended: 1}, objectives: [], complete: null, best: null, benchmark: null, error: null,
          warnings: [], created_at: '2030-01-07T08:00:00Z', finished_at: '2030-01-07T08:00:01Z', results: [{job_id:
          3f2b8c1e-7a54-4d09-9c3e-5b1a6e8d2f70, label: max_value, settings: {variant: max_value}, state: succeeded,
          termination: optimal, proof: claimed, stage: 1, objective_name: value, sense: maximize, objective: 9, bound: 9, relative_gap:
          0, objectives: {value: 9, weight: 3}, solver: cp-sat, solve_time: 0.01, error: null}]}
    Benchmark:
      type: object
      required: [contenders, rows]
      properties:
        contenders: {type: array, items: {$ref: '#/components/schemas/Contender'}}
        rows: {type: array, items: {$ref: '#/components/schemas/BenchmarkRow'}}
    Contender:
      type: object
      description: Its totals over the rows that have ended
      required: [label, wins, ties, losses, solved, optimal, failed, mean_distance, total_time, fastest]
      properties:
        label: {type: string}
        wins: {type: integer}
        ties: {type: integer}
        losses: {type: integer}
        solved: {type: integer}
        optimal: {type: integer}
        failed: {type: integer}
        mean_distance: {type: [number, 'null'], description: 'From the best objective, relative, over the decided rows in which all have a solution'}
        total_time: {type: number}
        fastest: {type: integer, description: The rows in which it was the quickest of those that won or tied}
    BenchmarkRow:
      type: object
      required: [job_id, name, outcomes, note]
      properties:
        job_id: {type: string, format: uuid, description: The past job}
        name: {type: string}
        outcomes: {type: array, items: {$ref: '#/components/schemas/BenchmarkOutcome'}, description: One for each contender}
        note: {type: [string, 'null'], description: Why the row is not decided}
    BenchmarkOutcome:
      type: object
      required: [job_id, state, termination, objective, solve_time, verdict]
      properties:
        job_id: {type: string, format: uuid}
        state: {$ref: '#/components/schemas/State'}
        termination: {anyOf: [{$ref: '#/components/schemas/Termination'}, {type: 'null'}]}
        objective: {type: [number, 'null']}
        solve_time: {type: number}
        verdict: {type: [string, 'null'], enum: [win, tie, loss, null]}
    JobCounts:
      type: object
      required: [total, queued, running, ended]
      properties:
        total: {type: integer}
        queued: {type: integer}
        running: {type: integer}
        ended: {type: integer}
    StudyObjective:
      type: object
      required: [name, sense]
      properties:
        name: {type: string}
        sense: {$ref: '#/components/schemas/Sense'}
    Best:
      type: object
      description: A race's best solution and best bound, each with the job that found it
      required: [job_id, objective, bound_job_id, bound, relative_gap]
      properties:
        job_id: {type: [string, 'null'], format: uuid}
        objective: {type: [number, 'null']}
        bound_job_id: {type: [string, 'null'], format: uuid}
        bound: {type: [number, 'null']}
        relative_gap: {type: [number, 'null']}
    StudyResult:
      type: object
      description: It stays when its job is deleted
      required: [job_id, label, settings, state, termination, stage, objective_name, sense, objective, bound,
        relative_gap, proof, objectives, solver, solve_time, error]
      properties:
        job_id: {type: string, format: uuid}
        label: {type: string}
        settings: {type: object, description: 'What sets the job apart, by path'}
        state: {$ref: '#/components/schemas/State'}
        termination: {anyOf: [{$ref: '#/components/schemas/Termination'}, {type: 'null'}]}
        stage: {type: integer}
        objective_name: {type: [string, 'null']}
        sense: {anyOf: [{$ref: '#/components/schemas/Sense'}, {type: 'null'}]}
        objective: {type: [number, 'null']}
        bound: {type: [number, 'null']}
        relative_gap: {type: [number, 'null']}
        proof: {anyOf: [{$ref: '#/components/schemas/Proof'}, {type: 'null'}], description: 'Null if nothing is claimed, and in a job that release 0.1.0 finished'}
        objectives: {type: object, additionalProperties: {type: number}, description: 'Every named objective, once the job has ended with a solution'}
        solver: {type: [string, 'null']}
        solve_time: {type: number}
        error: {type: [string, 'null']}
    StudyEvent:
      type: object
      required: [seq, type, at, state, jobs]
      properties:
        seq: {type: integer, format: int64}
        type: {type: string, enum: [queued, started, result, best, finished]}
        at: {type: string, format: date-time}
        state: {$ref: '#/components/schemas/State'}
        jobs: {$ref: '#/components/schemas/JobCounts'}
        result: {$ref: '#/components/schemas/StudyResult'}
        best: {$ref: '#/components/schemas/Best'}
      examples:
        - {seq: 2, type: started, at: '2030-01-07T08:00:00Z', state: running, jobs: {total: 4, queued: 2, running: 2,
          ended: 0}}
    Model:
      type: object
      required: [name, version, digest, retired, description, variants, objectives]
      properties:
        name: {type: string}
        version: {type: string}
        digest: {type: [string, 'null'], description: Null for a bundled model}
        retired: {type: boolean, description: A retired model takes no new jobs}
        description: {type: string}
        variants: {type: array, items: {$ref: '#/components/schemas/Variant'}, description: The first is the default}
        objectives: {type: array, items: {$ref: '#/components/schemas/Objective'}}
      examples:
        - {name: knapsack, version: '1', digest: null, retired: false, description: Choose what to pack, variants: [{name: max_value, description: The
          most value, parameters: {type: object}}], objectives: [{name: value, sense: maximize, description: Of the
          load}]}
    ModelVersion:
      type: object
      required: [version, digest, current, variants, files, published_at]
      properties:
        version: {type: string}
        digest: {type: [string, 'null'], description: Null for a bundled model}
        current: {type: boolean}
        variants: {type: array, items: {type: string}}
        files: {type: array, items: {type: string}}
        published_at: {type: [string, 'null'], format: date-time}
      examples:
        - {version: '1', digest: null, current: true, variants: [max_value, lightest], files: [], published_at: null}
    Variant:
      type: object
      required: [name, description, parameters]
      properties:
        name: {type: string}
        description: {type: string}
        parameters: {type: object, description: A JSON Schema}
    Objective:
      type: object
      required: [name, sense, description]
      properties:
        name: {type: string}
        sense: {$ref: '#/components/schemas/Sense'}
        description: {type: string}
    Specification:
      type: object
      required: [dimensions, parameters, variables, constraints, objectives, expressions]
      properties:
        dimensions: {type: array, items: {$ref: '#/components/schemas/SpecifiedDimension'}}
        parameters: {type: array, items: {$ref: '#/components/schemas/SpecifiedParameter'}}
        variables: {type: array, items: {$ref: '#/components/schemas/SpecifiedVariables'}}
        constraints: {type: array, items: {$ref: '#/components/schemas/SpecifiedConstraints'}}
        objectives: {type: array, items: {$ref: '#/components/schemas/SpecifiedObjective'}}
        expressions: {type: array, items: {$ref: '#/components/schemas/SpecifiedExpression'}}
        mathematics:
          type: array
          description: Only for a model in MathProg
          items:
            type: object
            required: [kind, name, description, latex]
            properties:
              kind: {type: string, enum: [set, parameter, variable, objective, constraint]}
              name: {type: string}
              description: {type: string}
              latex: {type: string}
    SpecifiedDimension:
      type: object
      required: [name, size, sample]
      properties:
        name: {type: string}
        size: {type: integer}
        sample: {type: array, items: {type: string}}
    SpecifiedParameter:
      type: object
      required: [name, source, type, description]
      properties:
        name: {type: string}
        source: {type: string, enum: [instance, variant]}
        type: {type: string}
        description: {type: string}
    SpecifiedVariables:
      type: object
      required: [name, description, dimensions, count, kind, sample]
      properties:
        name: {type: string}
        description: {type: string}
        dimensions: {type: array, items: {type: string}}
        count: {type: integer}
        kind: {type: string}
        sample: {type: string}
    SpecifiedConstraints:
      type: object
      required: [name, description, dimensions, count, nonzeros, uses, sample]
      properties:
        name: {type: string}
        description: {type: string}
        dimensions: {type: array, items: {type: string}}
        count: {type: integer}
        nonzeros: {type: integer, format: int64}
        uses: {type: array, items: {type: string}}
        sample: {type: string}
    SpecifiedObjective:
      type: object
      required: [name, description, sense, stage, sample]
      properties:
        name: {type: string}
        description: {type: string}
        sense: {$ref: '#/components/schemas/Sense'}
        stage: {type: [integer, 'null'], description: Null for an objective that is only reported}
        sample: {type: string}
    SpecifiedExpression:
      type: object
      required: [name, sample]
      properties:
        name: {type: string}
        sample: {type: string}
    Worker:
      type: object
      required: [id, pool, slots, busy_slots, threads, memory_mb, draining, models, jobs, started_at, seen_at]
      properties:
        id: {type: string}
        pool: {type: string}
        slots: {type: integer}
        busy_slots: {type: integer}
        threads: {type: integer}
        memory_mb: {type: integer}
        draining: {type: boolean}
        models: {type: object, additionalProperties: {type: string}, description: The version of each model that it can run}
        jobs: {type: array, items: {type: string, format: uuid}, description: Your jobs that run on it}
        started_at: {type: string, format: date-time}
        seen_at: {type: string, format: date-time}
      examples:
        - {id: worker-1, pool: default, slots: 2, busy_slots: 0, threads: 8, memory_mb: 16000, draining: false, models:
          {knapsack: '1'}, jobs: [], started_at: '2030-01-07T08:00:00Z', seen_at: '2030-01-07T08:00:01Z'}
    Format:
      type: object
      required: [name, title, extensions, model, exports]
      properties:
        name: {type: string}
        title: {type: string}
        extensions: {type: array, items: {type: string}}
        model: {type: [string, 'null'], description: The model that such a file names. Null for data that any model may be given}
        exports: {type: boolean, description: Whether a job's formulation can be exported in it}
      examples:
        - {name: lp, title: CPLEX LP, extensions: [lp], model: mip, exports: true}
    Solver:
      type: object
      required: [name, description]
      properties:
        name: {type: string}
        description: {type: string}
      examples:
        - {name: scip, description: Mixed-integer and nonlinear programs}
    Pool:
      type: object
      required: [name, queued, running, workers, slots, oldest_queued_at]
      properties:
        name: {type: string}
        queued: {type: integer, format: int64}
        running: {type: integer, format: int64}
        workers: {type: integer}
        slots: {type: integer}
        oldest_queued_at: {type: [string, 'null'], format: date-time}
      examples:
        - {name: default, queued: 0, running: 1, workers: 1, slots: 2, oldest_queued_at: null}
    Session:
      type: object
      required: [tenant, role, authenticated]
      properties:
        tenant: {type: string}
        role: {type: string, enum: [read, submit, admin]}
        authenticated: {type: boolean, description: False where the service asks for no key}
      examples:
        - {tenant: default, role: admin, authenticated: false}
    Delivery:
      type: object
      description: One try at a webhook
      required: [number, at, status, error, delivered, next_at]
      properties:
        number: {type: integer}
        at: {type: string, format: date-time}
        status: {type: [integer, 'null'], description: The receiver's answer}
        error: {type: [string, 'null'], description: Why there was no answer}
        delivered: {type: boolean}
        next_at: {type: [string, 'null'], format: date-time, description: When the next try is due}
      examples:
        - {number: 1, at: '2030-01-07T08:00:01Z', status: 200, error: null, delivered: true, next_at: null}
    WebhookSecret:
      type: object
      required: [secret]
      properties:
        secret: {type: string}
      examples:
        - {secret: whsec_ZXhhbXBsZQ==}
    Problem:
      type: object
      description: An error, as RFC 9457 has it
      required: [type, title, status, detail, errors]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        errors: {type: array, items: {$ref: '#/components/schemas/Fault'}}
    Fault:
      type: object
      description: One thing wrong, at a JSON pointer or at a place in a file
      required: [detail]
      properties:
        pointer: {type: string}
        file: {type: string}
        sheet: {type: string}
        line: {type: integer}
        column: {type: integer}
        detail: {type: string}
    JobPage:
      type: object
      required: [items, next_cursor]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Job'}}
        next_cursor: {type: [string, 'null']}
    EventPage:
      type: object
      required: [items, next_cursor]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Event'}}
        next_cursor: {type: [string, 'null']}
    SolutionPage:
      type: object
      required: [items, next_cursor]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Solution'}}
        next_cursor: {type: [string, 'null']}
    VariablePage:
      type: object
      required: [items, next_cursor]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Variable'}}
        notice: {type: string, description: 'Why the page has only the stored values, which are those that are not 0'}
        next_cursor: {type: [string, 'null']}
    ConstraintPage:
      type: object
      required: [items, next_cursor]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Constraint'}}
        next_cursor: {type: [string, 'null']}
    StudyPage:
      type: object
      required: [items, next_cursor]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Study'}}
        next_cursor: {type: [string, 'null']}
    StudyEventPage:
      type: object
      required: [items, next_cursor]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/StudyEvent'}}
        next_cursor: {type: [string, 'null']}
    ModelPage:
      type: object
      required: [items, next_cursor]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Model'}}
        next_cursor: {type: [string, 'null']}
    ModelVersionPage:
      type: object
      required: [items, next_cursor]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/ModelVersion'}}
        next_cursor: {type: [string, 'null']}
    FormatPage:
      type: object
      required: [items, next_cursor]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Format'}}
        next_cursor: {type: [string, 'null']}
    SolverPage:
      type: object
      required: [items, next_cursor]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Solver'}}
        next_cursor: {type: [string, 'null']}
    WorkerPage:
      type: object
      required: [items, next_cursor]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Worker'}}
        next_cursor: {type: [string, 'null']}
    PoolPage:
      type: object
      required: [items, next_cursor]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Pool'}}
        next_cursor: {type: [string, 'null']}
    DeliveryPage:
      type: object
      required: [items, next_cursor]
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Delivery'}}
        next_cursor: {type: [string, 'null']}
