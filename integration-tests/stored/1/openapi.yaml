openapi: 3.1.0
info:
  title: Tilewright
  version: '1'
  description: >-
    Jobs, review, levels and models, for each team. An operation's x-role is the least role that may call it; they rise
    from viewer through reviewer, designer and admin to operator, which is the server's first token. Another team's id
    is answered with 404. A JSON body is at most 4 MB. A member with no value is left out.
security:
  - token: []

paths:
  /healthz:
    get:
      operationId: health
      tags: [Probes]
      summary: Whether the process is alive
      security: []
      responses:
        '200':
          description: It is.
          content: {text/plain: {schema: {type: string}}}
        default: {$ref: '#/components/responses/Problem'}

  /readyz:
    get:
      operationId: readiness
      tags: [Probes]
      summary: Whether Kafka and the database are in reach
      security: []
      responses:
        '200':
          description: They are.
          content: {text/plain: {schema: {type: string}}}
        default: {$ref: '#/components/responses/Problem'}

  /metrics:
    get:
      operationId: metrics
      tags: [Probes]
      summary: Prometheus metrics
      security: []
      responses:
        '200':
          description: The text format.
          content: {text/plain: {schema: {type: string}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/me:
    get:
      operationId: getCaller
      tags: [Teams]
      summary: Whose token this is
      x-role: viewer
      responses:
        '200':
          description: The caller.
          content: {application/json: {schema: {$ref: '#/components/schemas/Caller'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams:
    get:
      operationId: listTeams
      tags: [Teams]
      summary: List the teams
      x-role: operator
      parameters:
        - $ref: '#/components/parameters/cursor'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Newest first.
          content: {application/json: {schema: {$ref: '#/components/schemas/TeamPage'}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: createTeam
      tags: [Teams]
      summary: Make a team
      x-role: operator
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/NewTeam'}}}
      responses:
        '201':
          description: The team.
          content: {application/json: {schema: {$ref: '#/components/schemas/Team'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}:
    parameters:
      - $ref: '#/components/parameters/team'
    get:
      operationId: getTeam
      tags: [Teams]
      summary: Read a team
      x-role: viewer
      responses:
        '200':
          description: The team.
          content: {application/json: {schema: {$ref: '#/components/schemas/Team'}}}
        default: {$ref: '#/components/responses/Problem'}
    patch:
      operationId: updateTeam
      tags: [Teams]
      summary: Set a team's cap on work in flight
      x-role: operator
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/TeamChange'}}}
      responses:
        '200':
          description: The team.
          content: {application/json: {schema: {$ref: '#/components/schemas/Team'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/tokens:
    parameters:
      - $ref: '#/components/parameters/team'
    get:
      operationId: listTokens
      tags: [Teams]
      summary: List the tokens
      x-role: admin
      parameters:
        - $ref: '#/components/parameters/cursor'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Newest first, without their secrets.
          content: {application/json: {schema: {$ref: '#/components/schemas/TokenPage'}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: createToken
      tags: [Teams]
      summary: Make a token
      x-role: admin
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/NewToken'}}}
      responses:
        '201':
          description: The token. Its secret is shown only here.
          content: {application/json: {schema: {$ref: '#/components/schemas/Token'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/tokens/{id}:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    delete:
      operationId: revokeToken
      tags: [Teams]
      summary: Revoke a token
      x-role: admin
      responses:
        '204':
          description: Done.
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/audit:
    parameters:
      - $ref: '#/components/parameters/team'
    get:
      operationId: listAudit
      tags: [Teams]
      summary: Read the audit log
      x-role: admin
      parameters:
        - $ref: '#/components/parameters/cursor'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Newest first.
          content: {application/json: {schema: {$ref: '#/components/schemas/AuditPage'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/webhooks:
    parameters:
      - $ref: '#/components/parameters/team'
    get:
      operationId: listWebhooks
      tags: [Teams]
      summary: List the webhooks
      x-role: admin
      responses:
        '200':
          description: All of them; a team has at most 20.
          content: {application/json: {schema: {$ref: '#/components/schemas/WebhookList'}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: createWebhook
      tags: [Teams]
      summary: Add a webhook
      description: >-
        The operator must have allowed its host, with --webhook-host.
      x-role: admin
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/NewWebhook'}}}
      responses:
        '201':
          description: The webhook. Its secret is shown only here.
          content: {application/json: {schema: {$ref: '#/components/schemas/Webhook'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/webhooks/{id}:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    delete:
      operationId: deleteWebhook
      tags: [Teams]
      summary: Remove a webhook
      x-role: admin
      responses:
        '204':
          description: Done.
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/games:
    parameters:
      - $ref: '#/components/parameters/team'
    get:
      operationId: listGames
      tags: [Games]
      summary: List the built-in games and the team's own
      x-role: viewer
      responses:
        '200':
          description: All of them.
          content: {application/json: {schema: {$ref: '#/components/schemas/GameList'}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: saveGame
      tags: [Games]
      summary: Add a game file, or replace the one of the same name
      x-role: designer
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/NewGame'}}}
      responses:
        '200':
          description: The game.
          content: {application/json: {schema: {$ref: '#/components/schemas/Game'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/games/{id}:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    get:
      operationId: getGame
      tags: [Games]
      summary: Read a game, by its name
      x-role: viewer
      responses:
        '200':
          description: The game.
          content: {application/json: {schema: {$ref: '#/components/schemas/Game'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/check:
    parameters:
      - $ref: '#/components/parameters/team'
    post:
      operationId: checkLevel
      tags: [Games]
      summary: Judge one level
      x-role: viewer
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/Check'}}}
      responses:
        '200':
          description: The level, with its verdict.
          content: {application/json: {schema: {$ref: '#/components/schemas/Level'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/collections:
    parameters:
      - $ref: '#/components/parameters/team'
    get:
      operationId: listCollections
      tags: [Collections]
      summary: List the team's collections and all published ones
      description: >-
        Every job has a collection, with the job's id, that holds its accepted levels.
      x-role: viewer
      parameters:
        - $ref: '#/components/parameters/cursor'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Newest first.
          content: {application/json: {schema: {$ref: '#/components/schemas/CollectionPage'}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: uploadCollection
      tags: [Collections]
      summary: Upload a level file
      description: >-
        The body is the file, of at most 16 MB and 20,000 levels. Every level is judged. Those that are not playable
        are kept, and named in problems. A map sees no other file, unless both are in one zip.
      x-role: designer
      parameters:
        - {name: filename, in: query, required: true, schema: {type: string, maxLength: 200}, description: "Its extension names the format."}
        - {name: name, in: query, schema: {type: string, maxLength: 200}, description: "The collection's name; the file's by default."}
        - {name: game, in: query, schema: {type: string, maxLength: 200}, description: "Needed where the file does not say."}
        - {name: layer, in: query, schema: {type: string, maxLength: 200}, description: "The layer or group to read from a map or project; all that are visible by default."}
      requestBody:
        required: true
        content: {application/octet-stream: {schema: {type: string, format: binary}}}
      responses:
        '201':
          description: The collection, with problems.
          content: {application/json: {schema: {$ref: '#/components/schemas/Collection'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/collections/{id}:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    get:
      operationId: getCollection
      tags: [Collections]
      summary: Read a collection
      x-role: viewer
      responses:
        '200':
          description: The collection.
          content: {application/json: {schema: {$ref: '#/components/schemas/Collection'}}}
        default: {$ref: '#/components/responses/Problem'}
    patch:
      operationId: updateCollection
      tags: [Collections]
      summary: Rename a collection, or publish it to all teams
      x-role: designer
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/Change'}}}
      responses:
        '200':
          description: The collection.
          content: {application/json: {schema: {$ref: '#/components/schemas/Collection'}}}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: deleteCollection
      tags: [Collections]
      summary: Delete an uploaded collection
      description: >-
        Jobs keep their own copy of their seeds.
      x-role: designer
      responses:
        '204':
          description: Done.
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/collections/{id}/game:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    get:
      operationId: getCollectionGame
      tags: [Collections]
      summary: Read the game of a collection or job, as it was when the levels were made
      x-role: viewer
      responses:
        '200':
          description: The game.
          content: {application/json: {schema: {$ref: '#/components/schemas/Game'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/collections/{id}/levels:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    get:
      operationId: listLevels
      tags: [Collections]
      summary: Page through a collection's levels
      x-role: viewer
      parameters:
        - $ref: '#/components/parameters/cursor'
        - $ref: '#/components/parameters/limit'
        - $ref: '#/components/parameters/filter'
      responses:
        '200':
          description: In order. A page may be short or empty, and still have a next.
          content: {application/json: {schema: {$ref: '#/components/schemas/LevelPage'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/collections/{id}/export:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    get:
      operationId: exportCollection
      tags: [Collections]
      summary: Download a collection's levels
      x-role: viewer
      parameters:
        - $ref: '#/components/parameters/format'
        - $ref: '#/components/parameters/filter'
      responses:
        '200':
          description: The file, streamed.
          content: {application/octet-stream: {schema: {type: string, format: binary}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/collections/{id}/range:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    get:
      operationId: getExpressiveRange
      tags: [Collections]
      summary: Count the levels at each pair of values of two metrics
      x-role: viewer
      parameters:
        - {name: x, in: query, required: true, schema: {type: string, maxLength: 200}, description: "A metric."}
        - {name: y, in: query, required: true, schema: {type: string, maxLength: 200}, description: "A metric."}
      responses:
        '200':
          description: Over the first 20,000 levels.
          content: {application/json: {schema: {$ref: '#/components/schemas/ExpressiveRange'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/models:
    parameters:
      - $ref: '#/components/parameters/team'
    get:
      operationId: listModels
      tags: [Models]
      summary: List the team's models and all published ones
      x-role: viewer
      parameters:
        - $ref: '#/components/parameters/cursor'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Newest first.
          content: {application/json: {schema: {$ref: '#/components/schemas/ModelPage'}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: uploadModel
      tags: [Models]
      summary: Upload a .twm file of at most 64 MB
      x-role: designer
      parameters:
        - {name: name, in: query, required: true, schema: {type: string, maxLength: 200}, description: "What to call it."}
      requestBody:
        required: true
        content: {application/octet-stream: {schema: {type: string, format: binary}}}
      responses:
        '201':
          description: The model.
          content: {application/json: {schema: {$ref: '#/components/schemas/Model'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/models/{id}:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    get:
      operationId: getModel
      tags: [Models]
      summary: Read a model, by its hash
      x-role: viewer
      responses:
        '200':
          description: The model, with its lineage.
          content: {application/json: {schema: {$ref: '#/components/schemas/Model'}}}
        default: {$ref: '#/components/responses/Problem'}
    patch:
      operationId: updateModel
      tags: [Models]
      summary: Rename a model, or publish it to all teams
      x-role: designer
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/Change'}}}
      responses:
        '200':
          description: The model.
          content: {application/json: {schema: {$ref: '#/components/schemas/Model'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/models/{id}/file:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    get:
      operationId: downloadModel
      tags: [Models]
      summary: Download a model
      x-role: viewer
      responses:
        '200':
          description: The .twm file.
          content: {application/octet-stream: {schema: {type: string, format: binary}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/jobs:
    parameters:
      - $ref: '#/components/parameters/team'
    get:
      operationId: listJobs
      tags: [Jobs]
      summary: List the jobs
      x-role: viewer
      parameters:
        - $ref: '#/components/parameters/cursor'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Newest first.
          content: {application/json: {schema: {$ref: '#/components/schemas/JobPage'}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: createJob
      tags: [Jobs]
      summary: Start a job
      x-role: designer
      parameters:
        - {name: Idempotency-Key, in: header, schema: {type: string, maxLength: 200}, description: "A repeat of the request gives the same job; another request under this key gets 409."}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/NewJob'}}}
      responses:
        '202':
          description: The job.
          content: {application/json: {schema: {$ref: '#/components/schemas/Job'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/jobs/{id}:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    get:
      operationId: getJob
      tags: [Jobs]
      summary: Read a job
      x-role: viewer
      responses:
        '200':
          description: The job.
          content: {application/json: {schema: {$ref: '#/components/schemas/Job'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/jobs/{id}/cancel:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    post:
      operationId: cancelJob
      tags: [Jobs]
      summary: Cancel a job
      x-role: designer
      responses:
        '200':
          description: The job. Its levels so far are kept.
          content: {application/json: {schema: {$ref: '#/components/schemas/Job'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/jobs/{id}/resume:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    post:
      operationId: resumeJob
      tags: [Jobs]
      summary: Resume a cancelled or failed job
      x-role: designer
      parameters:
        - {name: rounds, in: query, schema: {type: integer, minimum: 1, maximum: 1000}, description: "Runs a bootstrap on to this many rounds, even one that is done."}
      responses:
        '200':
          description: The job.
          content: {application/json: {schema: {$ref: '#/components/schemas/Job'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/jobs/{id}/levels:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    get:
      operationId: exportJob
      tags: [Jobs]
      summary: Download a job's accepted levels, in order
      x-role: viewer
      parameters:
        - $ref: '#/components/parameters/format'
        - $ref: '#/components/parameters/filter'
      responses:
        '200':
          description: The file, streamed.
          content: {application/octet-stream: {schema: {type: string, format: binary}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/jobs/{id}/curve:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    get:
      operationId: getCurve
      tags: [Jobs]
      summary: Read the curve of a job's newest training run
      x-role: viewer
      responses:
        '200':
          description: A point for every few seconds, and fewer as a run grows long.
          content: {application/json: {schema: {$ref: '#/components/schemas/Curve'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/jobs/{id}/trajectories:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    get:
      operationId: exportTrajectories
      tags: [Jobs]
      summary: Download the episodes that a pcgrl job kept, or the dataset of a finished pcgpt job
      x-role: viewer
      responses:
        '200':
          description: An Avro container file of Trajectory records, the oldest first.
          content: {application/octet-stream: {schema: {type: string, format: binary}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/jobs/{id}/evaluations:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    get:
      operationId: listEvaluations
      tags: [Jobs]
      summary: Read the evaluator's figures
      x-role: viewer
      responses:
        '200':
          description: One for each round, in order.
          content: {application/json: {schema: {$ref: '#/components/schemas/EvaluationList'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/jobs/{id}/events:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    get:
      operationId: watchJob
      tags: [Jobs]
      summary: Watch a job
      description: >-
        An "evaluation" event holds an Evaluation, which replaces the last one of its round. A "job" event holds the
        Job, and has an id. The stream begins with all that changed since Last-Event-ID, and ends once the job has
        ended and its figures are whole.
      x-role: viewer
      parameters:
        - {name: Last-Event-ID, in: header, schema: {type: integer, minimum: 0}, description: "The id of the last event seen."}
      responses:
        '200':
          description: Server-sent events.
          content: {text/event-stream: {schema: {type: string}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/jobs/{id}/decisions:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    get:
      operationId: listDecisions
      tags: [Jobs]
      summary: List people's decisions on levels whose review is over
      x-role: viewer
      parameters:
        - $ref: '#/components/parameters/cursor'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Newest first.
          content: {application/json: {schema: {$ref: '#/components/schemas/DecisionPage'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/jobs/{id}/candidates:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    post:
      operationId: postCandidates
      tags: [Jobs]
      summary: Hand in levels from a generator of your own
      description: >-
        For a generate job whose model is "external". While the team is at its cap on work in flight, the answer is
        429.
      x-role: designer
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/Candidates'}}}
      responses:
        '202':
          description: They are on their way to the solver.
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/reviews/next:
    parameters:
      - $ref: '#/components/parameters/team'
    post:
      operationId: nextReview
      tags: [Review]
      summary: Lease the next level
      x-role: reviewer
      parameters:
        - {name: job, in: query, schema: {type: string, maxLength: 200}, description: "Only from this job."}
        - {name: resume, in: query, schema: {type: boolean}, description: "First give back a lease that this token already holds."}
        - $ref: '#/components/parameters/leaseSeconds'
      responses:
        '200':
          description: The lease.
          content: {application/json: {schema: {$ref: '#/components/schemas/Review'}}}
        '204':
          description: There is no level for this token now.
          headers:
            Tilewright-Queue:
              description: '"leased": others hold all that is left. "working": a job will bring more. "empty": nothing is left.'
              schema: {type: string, enum: [leased, working, empty]}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/reviews/undo:
    parameters:
      - $ref: '#/components/parameters/team'
    post:
      operationId: undoDecision
      tags: [Review]
      summary: Undo this token's last decision
      description: >-
        409 if there is none, or its round is over.
      x-role: reviewer
      responses:
        '200':
          description: The level, leased again.
          content: {application/json: {schema: {$ref: '#/components/schemas/Review'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/reviews/{id}/renew:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    post:
      operationId: renewLease
      tags: [Review]
      summary: Renew a lease
      description: >-
        409 if it ran out and someone else took its place.
      x-role: reviewer
      parameters:
        - $ref: '#/components/parameters/leaseSeconds'
      responses:
        '200':
          description: The lease.
          content: {application/json: {schema: {$ref: '#/components/schemas/Review'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/reviews/{id}/release:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    post:
      operationId: releaseLease
      tags: [Review]
      summary: Hand a level back undecided
      x-role: reviewer
      responses:
        '204':
          description: Done.
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/reviews/{id}/decision:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    post:
      operationId: decide
      tags: [Review]
      summary: Accept, reject, or edit and accept
      description: >-
        A repeat counts once. 409 if another decision stands, or the lease was lost; 422 with the reason if the edit
        is not playable.
      x-role: reviewer
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/NewDecision'}}}
      responses:
        '200':
          description: The decision.
          content: {application/json: {schema: {$ref: '#/components/schemas/Decision'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/drafts:
    parameters:
      - $ref: '#/components/parameters/team'
    get:
      operationId: listDrafts
      tags: [Editor]
      summary: List the team's drafts
      x-role: viewer
      parameters:
        - $ref: '#/components/parameters/cursor'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: The last changed first.
          content: {application/json: {schema: {$ref: '#/components/schemas/DraftPage'}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: createDraft
      tags: [Editor]
      summary: Begin a draft
      description: >-
        Give one of game, collection and draft. With no rows, every cell is undecided. A draft has at most 262,144
        cells.
      x-role: designer
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/NewDraft'}}}
      responses:
        '201':
          description: The draft.
          content: {application/json: {schema: {$ref: '#/components/schemas/Draft'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/drafts/{id}:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    get:
      operationId: getDraft
      tags: [Editor]
      summary: Read a draft
      x-role: viewer
      responses:
        '200':
          description: The draft.
          content: {application/json: {schema: {$ref: '#/components/schemas/Draft'}}}
        default: {$ref: '#/components/responses/Problem'}
    patch:
      operationId: updateDraft
      tags: [Editor]
      summary: Change a draft's name, tiles, lock or layout
      description: >-
        What is left out stays. As for turns and feedback, the answer is 409 unless the revision is the newest.
      x-role: designer
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/DraftChange'}}}
      responses:
        '200':
          description: The draft.
          content: {application/json: {schema: {$ref: '#/components/schemas/Draft'}}}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: deleteDraft
      tags: [Editor]
      summary: Delete a draft
      x-role: designer
      responses:
        '204':
          description: Done.
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/drafts/{id}/game:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    get:
      operationId: getDraftGame
      tags: [Editor]
      summary: Read a draft's game, as it was when the draft was begun
      x-role: viewer
      responses:
        '200':
          description: The game.
          content: {application/json: {schema: {$ref: '#/components/schemas/Game'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/drafts/{id}/turns:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    post:
      operationId: endTurn
      tags: [Editor]
      summary: End the designer's turn, and let the team's partner add to the draft
      description: >-
        First, each addition of the turn before counts as kept if its tile is still there, and else as deleted. The
        partner then adds on cells that are undecided and not locked, and never what it has added to this draft before.
      x-role: designer
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/NewTurn'}}}
      responses:
        '200':
          description: The draft with its additions, or with a message if there is nothing to add.
          content: {application/json: {schema: {$ref: '#/components/schemas/Draft'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/drafts/{id}/feedback:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    post:
      operationId: answerTurn
      tags: [Editor]
      summary: Settle the last turn's additions without another turn, and perhaps rate the room
      description: >-
        A turn is settled once and rated once; a repeat changes nothing.
      x-role: designer
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/Feedback'}}}
      responses:
        '200':
          description: The draft.
          content: {application/json: {schema: {$ref: '#/components/schemas/Draft'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/drafts/{id}/repair:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    post:
      operationId: repairDraft
      tags: [Editor]
      summary: Find the fewest edits that make a draft playable
      description: >-
        Locked cells stay. The draft is not changed. The answer is 422 if no repair is found.
      x-role: designer
      responses:
        '200':
          description: The repaired level.
          content: {application/json: {schema: {$ref: '#/components/schemas/Level'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/drafts/{id}/suggestions:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    post:
      operationId: suggestForDraft
      tags: [Editor]
      summary: Have a model fill a draft's free cells
      description: >-
        The draft is not changed. The search is bounded in time, so it may give fewer than asked, and a seed need not
        repeat. The answer is 422 if the model finds nothing new.
      x-role: designer
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/NewSuggestions'}}}
      responses:
        '200':
          description: Different levels, the playable ones first.
          content: {application/json: {schema: {$ref: '#/components/schemas/LevelPage'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/drafts/{id}/copies:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    post:
      operationId: copyDraft
      tags: [Editor]
      summary: Save a draft to a collection, as a judged level
      description: >-
        A level that the collection has already is not added again.
      x-role: designer
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/NewCopy'}}}
      responses:
        '200':
          description: The collection.
          content: {application/json: {schema: {$ref: '#/components/schemas/Collection'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/drafts/{id}/export:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    get:
      operationId: exportDraft
      tags: [Editor]
      summary: Download a draft as a level file
      x-role: viewer
      parameters:
        - $ref: '#/components/parameters/format'
      responses:
        '200':
          description: The file.
          content: {application/octet-stream: {schema: {type: string, format: binary}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/partners/{id}/versions:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    get:
      operationId: listPartnerVersions
      tags: [Editor]
      summary: List the versions of the team's partner for a game
      description: >-
        A draft names its partner. The newest version is the one that plays. Of the learned ones, the last 20 are kept,
        every tenth of the last 200, and so on.
      x-role: viewer
      parameters:
        - $ref: '#/components/parameters/cursor'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Newest first.
          content: {application/json: {schema: {$ref: '#/components/schemas/PartnerVersionPage'}}}
        default: {$ref: '#/components/responses/Problem'}
    post:
      operationId: addPartnerVersion
      tags: [Editor]
      summary: Restore an earlier version, or start again from a model
      x-role: designer
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/NewPartnerVersion'}}}
      responses:
        '201':
          description: The new version.
          content: {application/json: {schema: {$ref: '#/components/schemas/PartnerVersion'}}}
        default: {$ref: '#/components/responses/Problem'}

  /api/v1/teams/{team}/partners/{id}/file:
    parameters:
      - $ref: '#/components/parameters/team'
      - $ref: '#/components/parameters/id'
    get:
      operationId: downloadPartner
      tags: [Editor]
      summary: Download a version of a partner
      x-role: viewer
      parameters:
        - {name: version, in: query, schema: {type: integer, minimum: 1}, description: The newest by default.}
      responses:
        '200':
          description: The .twm file.
          content: {application/octet-stream: {schema: {type: string, format: binary}}}
        default: {$ref: '#/components/responses/Problem'}

components:
  securitySchemes:
    token: {type: http, scheme: bearer}

  parameters:
    team: {name: team, in: path, required: true, schema: {type: string}}
    id: {name: id, in: path, required: true, schema: {type: string}}
    cursor: {name: cursor, in: query, schema: {type: string, maxLength: 200}, description: The last page's next.}
    limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 500, default: 50}}
    format: {name: format, in: query, schema: {type: string, maxLength: 10, default: jsonl}, description: One of the game's formats.}
    filter: {name: filter, in: query, schema: {type: string, maxLength: 500}, description: 'Ranges of metrics, or of round: moves=30..,crates=2..3'}
    leaseSeconds: {name: leaseSeconds, in: query, schema: {type: integer, minimum: 1, maximum: 3600, default: 120}}

  responses:
    Problem:
      description: 400 or 413 for a bad request, 401 with no valid token, 403 for too low a role, 404, or 409.
      content: {application/problem+json: {schema: {$ref: '#/components/schemas/Problem'}}}

  schemas:
    Problem:
      type: object
      properties:
        title: {type: string}
        status: {type: integer}
        detail: {type: string, description: The cause and the remedy.}
        level: {$ref: '#/components/schemas/Level'}
    Name: {type: string, minLength: 1, maxLength: 200}
    Role: {type: string, enum: [viewer, reviewer, designer, admin]}
    Rows: {type: array, minItems: 1, maxItems: 4096, items: {type: string, minLength: 1}}
    Time: {type: string, format: date-time}
    Level:
      type: object
      description: The level record.
      required: [rows]
      properties:
        name: {type: string, maxLength: 200}
        game: {type: string}
        rows: {$ref: '#/components/schemas/Rows'}
        verdict: {type: string, enum: [playable, unplayable, unknown]}
        solution: {description: 'LURD moves, or a path of cells.'}
        reason: {type: string}
        optimal: {type: boolean}
        goal: {type: boolean}
        metrics: {type: object, additionalProperties: {type: integer}}
        origin: {type: object}
    Change:
      type: object
      additionalProperties: false
      properties:
        name: {$ref: '#/components/schemas/Name'}
        published: {type: boolean}

    Caller:
      type: object
      properties:
        name: {type: string}
        role: {type: string, enum: [viewer, reviewer, designer, admin, operator]}
        team: {type: string, description: 'For the operator, who may act in any team, it is "default".'}
    NewTeam:
      type: object
      required: [name]
      additionalProperties: false
      properties:
        name: {type: string, pattern: '^[A-Za-z0-9][A-Za-z0-9_-]{0,62}$'}
        maxSlicesInFlight: {type: integer, minimum: 1, maximum: 1000, default: 8}
    TeamChange:
      type: object
      required: [maxSlicesInFlight]
      additionalProperties: false
      properties:
        maxSlicesInFlight: {type: integer, minimum: 1, maximum: 1000}
    Team:
      type: object
      properties:
        name: {type: string}
        maxSlicesInFlight: {type: integer}
    TeamPage:
      type: object
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Team'}}
        next: {type: string, description: The cursor of the next page; absent on the last.}
    NewToken:
      type: object
      required: [name, role]
      additionalProperties: false
      properties:
        name: {$ref: '#/components/schemas/Name'}
        role: {$ref: '#/components/schemas/Role'}
    Token:
      type: object
      properties:
        id: {type: string}
        name: {type: string}
        role: {$ref: '#/components/schemas/Role'}
        token: {type: string, description: The secret.}
        createdAt: {$ref: '#/components/schemas/Time'}
        revokedAt: {$ref: '#/components/schemas/Time'}
    TokenPage:
      type: object
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Token'}}
        next: {type: string, description: The cursor of the next page; absent on the last.}
    Audit:
      type: object
      properties:
        at: {$ref: '#/components/schemas/Time'}
        actor: {type: string}
        action: {type: string}
        subject: {type: string}
    AuditPage:
      type: object
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Audit'}}
        next: {type: string, description: The cursor of the next page; absent on the last.}
    NewWebhook:
      type: object
      required: [url]
      additionalProperties: false
      properties:
        url: {type: string, maxLength: 2000}
        events: {type: array, minItems: 1, uniqueItems: true, items: {type: string, enum: [job.done, review.needed]}, description: Both by default.}
    Webhook:
      type: object
      properties:
        id: {type: string}
        url: {type: string}
        events: {type: array, items: {type: string}}
        secret: {type: string}
        lastError: {type: string}
    WebhookList:
      type: object
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Webhook'}}

    NewGame:
      type: object
      required: [source]
      additionalProperties: false
      properties:
        source: {type: string, maxLength: 100000, description: The game file's YAML.}
    Game:
      type: object
      properties:
        name: {type: string}
        builtIn: {type: boolean}
        mechanic: {type: string}
        parameters: {type: object, description: The mechanic's.}
        size: {type: string}
        tiles:
          type: array
          items:
            type: object
            properties:
              symbol: {type: string}
              name: {type: string}
              colour: {type: string, description: '#rrggbb'}
              traits: {type: array, items: {type: string}}
        metrics: {type: array, items: {type: string}}
        formats: {type: array, items: {type: string}, description: What its levels can be exported as.}
        models: {type: array, items: {type: string}, description: The shipped models for it.}
        atlas: {type: string, description: 'A data URL of a PNG: one row of square pictures, in the order of tiles.'}
        source: {type: string}
    GameList:
      type: object
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Game'}}
    Check:
      type: object
      required: [rows]
      additionalProperties: false
      properties:
        rows: {$ref: '#/components/schemas/Rows'}
        game: {$ref: '#/components/schemas/Name'}
        collection: {type: string, description: 'In place of game: the game of this collection or job.'}
        draft: {type: string, description: 'In place of game: the game of this draft.'}

    Collection:
      type: object
      properties:
        id: {type: string}
        name: {type: string}
        team: {type: string}
        game: {type: string}
        levels: {type: integer}
        ofJob: {type: boolean}
        published: {type: boolean}
        createdAt: {$ref: '#/components/schemas/Time'}
        problems: {type: array, items: {type: string}}
    CollectionPage:
      type: object
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Collection'}}
        next: {type: string, description: The cursor of the next page; absent on the last.}
    LevelPage:
      type: object
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Level'}}
        next: {type: string, description: The cursor of the next page; absent on the last.}
    ExpressiveRange:
      type: object
      properties:
        levels: {$ref: '#/components/schemas/Points'}
        seeds: {$ref: '#/components/schemas/Points'}
    Points:
      type: array
      items:
        type: object
        properties:
          x: {type: integer}
          y: {type: integer}
          count: {type: integer}
    Model:
      type: object
      properties:
        id: {type: string, description: The content hash.}
        name: {type: string}
        team: {type: string}
        method: {type: string}
        game: {type: string}
        parent: {type: string}
        job: {type: string}
        round: {type: integer}
        published: {type: boolean}
        createdAt: {$ref: '#/components/schemas/Time'}
        lineage: {type: array, items: {type: object}, description: 'Those of its ancestors that the team can see, parent first.'}
    ModelPage:
      type: object
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Model'}}
        next: {type: string, description: The cursor of the next page; absent on the last.}

    NewJob:
      type: object
      required: [kind]
      additionalProperties: false
      properties:
        kind: {type: string, enum: [generate, train, bootstrap]}
        name: {$ref: '#/components/schemas/Name'}
        game: {type: string, maxLength: 200, description: May be left to the seeds or the model.}
        model: {type: string, maxLength: 200, description: 'A shipped name, the hash or name of a stored model, or "external". For train and bootstrap, the model to start from.'}
        seeds: {type: string, maxLength: 200, description: The id of the collection to learn from.}
        count: {type: integer, minimum: 1, maximum: 1000000, description: 'Levels to accept: 10 by default. In a bootstrap, in each round: 100, or 12 with human review.'}
        seed: {type: integer, default: 1}
        size: {type: string, maxLength: 20, description: WxH}
        targets: {type: object, additionalProperties: {type: string}, description: 'Such as {"moves": "30..60"}.'}
        from: {type: array, maxItems: 10000, items: {$ref: '#/components/schemas/Rows'}}
        lock: {$ref: '#/components/schemas/Rows'}
        maxChange: {type: number, minimum: 0, maximum: 1}
        layout: {$ref: '#/components/schemas/Rows'}
        layoutScale: {type: integer, minimum: 1, maximum: 100, description: 'The finest scale of a toad model that is held to the layout: 1, the coarsest, by default.'}
        raw: {type: boolean}
        minDistance: {type: integer, minimum: 0, maximum: 1000}
        review: {type: string, enum: [auto, human], default: auto}
        sample: {type: number, minimum: 0, maximum: 1, description: The share of an automatic job that people review.}
        reviewers: {type: integer, minimum: 1, maximum: 20, default: 1, description: 'How many people review a level, each blind to the others.'}
        quorum: {type: integer, minimum: 1, maximum: 20, description: How many of them must accept it; a majority by default.}
        rounds: {type: integer, minimum: 1, maximum: 1000, default: 8}
        reviewsPerRound: {type: integer, minimum: 1, maximum: 5000000, description: A bootstrap round also ends when this many levels are decided; five times the count by default.}
        freezeCorpus: {type: boolean}
        method: {type: string, maxLength: 20, description: 'By default that of a pcgrl, pcgpt or toad model to go on from; pcgrl to train without seeds; toad for a bootstrap from one seed, or for seeds too large for lm; and else lm.'}
        representation: {type: string, enum: [narrow, turtle, wide], description: 'How a pcgrl agent edits: as the model that it starts from, or else wide.'}
        trajectories: {type: integer, minimum: 0, maximum: 100000, description: How many of a pcgrl run's newest successful episodes to keep. A pcgpt train job keeps its whole dataset unless this says fewer.}
        preset: {type: string, enum: [quick, paper], default: quick}
        steps: {type: integer, minimum: 1, maximum: 100000000}
        minutes: {type: number, exclusiveMinimum: 0, maximum: 100000}
    Job:
      type: object
      properties:
        id: {type: string}
        kind: {type: string}
        name: {type: string}
        game: {type: string}
        model: {type: string, description: The model that it began with.}
        state: {type: string, enum: [queued, running, reviewing, done, failed, cancelled]}
        message: {type: string, description: What went wrong or fell short.}
        review: {type: string, enum: [auto, human, sampled]}
        count: {type: integer}
        accepted: {type: integer, description: In all rounds.}
        rejected: {type: integer}
        reviewing: {type: integer}
        rounds: {type: integer}
        round: {type: integer, description: A bootstrap's current round.}
        acceptedInRound: {type: integer}
        training:
          type: object
          description: There while a model is being trained.
          properties:
            step: {type: integer}
            fraction: {type: number}
            loss: {type: number}
        trainedModel: {type: string, description: The hash of the newest model that it made.}
        createdBy: {type: string}
        createdAt: {$ref: '#/components/schemas/Time'}
    Curve:
      type: object
      properties:
        items:
          type: array
          items:
            type: object
            properties:
              round: {type: integer}
              step: {type: integer}
              loss: {type: number}
              goal: {type: number, description: 'For pcgrl, the share of episodes that reached their goal.'}
              reward: {type: number, description: "For pcgrl, an episode's mean reward by the game's rules."}
              framesPerSecond: {type: number}
    JobPage:
      type: object
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Job'}}
        next: {type: string, description: The cursor of the next page; absent on the last.}
    Counts:
      type: object
      properties:
        generated: {type: integer}
        playableFirstTry: {type: integer}
        goalFirstTry: {type: integer}
        playableAndNovelFirstTry: {type: integer}
        distinct: {type: integer}
        repaired: {type: integer}
        kept: {type: integer}
    Evaluation:
      type: object
      properties:
        round: {type: integer, description: 0 outside a bootstrap.}
        model: {type: string}
        counts: {$ref: '#/components/schemas/Counts'}
        recent: {$ref: '#/components/schemas/Counts', description: Over the last 16 slices.}
        accepted: {type: integer}
        rejected: {type: integer}
        agreement: {type: number, description: 'Of all pairs of decisions on one level, the share that agree.'}
        histograms: {type: object, description: 'For each metric, how many kept levels have each value.', additionalProperties: {type: object}}
    EvaluationList:
      type: object
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Evaluation'}}
    Candidates:
      type: object
      required: [levels]
      additionalProperties: false
      properties:
        levels: {type: array, minItems: 1, maxItems: 256, items: {$ref: '#/components/schemas/Level'}}

    Review:
      type: object
      properties:
        id: {type: string}
        job: {type: string}
        jobName: {type: string}
        round: {type: integer}
        remaining: {type: integer, description: How many more levels the round wants accepted.}
        level: {$ref: '#/components/schemas/Level'}
        nearest:
          type: object
          description: "The most alike of the job's seeds and its newest 200 accepted levels, turned to match."
          properties:
            level: {$ref: '#/components/schemas/Level'}
            distance: {type: integer}
        expiresAt: {$ref: '#/components/schemas/Time'}
    NewDecision:
      type: object
      required: [decision]
      additionalProperties: false
      properties:
        decision: {type: string, enum: [accept, reject]}
        rows: {type: [array, 'null'], minItems: 1, maxItems: 4096, items: {type: string, minLength: 1}, description: 'An edit, which is solved again before it counts.'}
        reason: {type: [string, 'null'], maxLength: 2000}
    Decision:
      type: object
      properties:
        id: {type: string}
        decision: {type: string, enum: [accept, reject]}
        reason: {type: string}
        edited: {type: boolean}
        reviewer: {type: string}
        at: {$ref: '#/components/schemas/Time'}
        level: {$ref: '#/components/schemas/Level'}
    DecisionPage:
      type: object
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Decision'}}
        next: {type: string, description: The cursor of the next page; absent on the last.}

    Revision: {type: integer, minimum: 1, description: "The draft's, as the caller last saw it."}
    NewDraft:
      type: object
      additionalProperties: false
      properties:
        name: {$ref: '#/components/schemas/Name'}
        game: {$ref: '#/components/schemas/Name'}
        collection: {type: string, description: 'In place of game: the game of this collection or job.'}
        draft: {type: string, description: 'In place of game: the game of this draft.'}
        size: {type: string, maxLength: 20, description: "WxH; the game's by default."}
        rows: {$ref: '#/components/schemas/Rows'}
    DraftChange:
      type: object
      required: [revision]
      additionalProperties: false
      properties:
        revision: {$ref: '#/components/schemas/Revision'}
        name: {$ref: '#/components/schemas/Name'}
        rows: {$ref: '#/components/schemas/Rows'}
        lock: {$ref: '#/components/schemas/Rows'}
        layout: {$ref: '#/components/schemas/Rows'}
    Draft:
      type: object
      description: In rows and layout, ~ is a cell not yet decided. In lock, x is a locked cell and . a free one.
      properties:
        id: {type: string}
        name: {type: string}
        game: {type: string}
        revision: {type: integer}
        rows: {$ref: '#/components/schemas/Rows'}
        lock: {$ref: '#/components/schemas/Rows'}
        layout: {$ref: '#/components/schemas/Rows'}
        blank: {type: string, description: 'The tile that ~ is taken for when the draft is repaired, copied or exported.'}
        partner: {type: string, description: The id of the team's partner for its game.}
        turns: {type: integer, description: How many the partner has played in it.}
        additions:
          type: array
          description: Those of the last turn, until it is settled.
          items:
            type: object
            properties:
              x: {type: integer}
              y: {type: integer}
              tile: {type: string}
        rated: {type: boolean, description: Whether the room was rated since the last turn.}
        message: {type: string, description: Why a turn added nothing.}
        updatedBy: {type: string}
        updatedAt: {$ref: '#/components/schemas/Time'}
    DraftPage:
      type: object
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/Draft'}}
        next: {type: string, description: The cursor of the next page; absent on the last.}
    NewTurn:
      type: object
      required: [revision]
      additionalProperties: false
      properties:
        revision: {$ref: '#/components/schemas/Revision'}
        most: {type: integer, minimum: 1, maximum: 10000, default: 12, description: The most tiles to add.}
    Feedback:
      type: object
      required: [revision]
      additionalProperties: false
      properties:
        revision: {$ref: '#/components/schemas/Revision'}
        rating: {type: string, enum: [good, poor]}
    NewSuggestions:
      type: object
      description: Its lock holds beside the draft's own.
      additionalProperties: false
      properties:
        model: {type: string, maxLength: 200, description: 'A shipped name, the hash or name of a stored model, or "partner" for the team''s. By default that, if it was trained at this size, and else the best shipped one.'}
        count: {type: integer, minimum: 1, maximum: 4, default: 4}
        seed: {type: integer, default: 1}
        lock: {$ref: '#/components/schemas/Rows'}
        followLayout: {type: boolean, description: "Whether to follow the draft's layout, as only toad models can."}
    NewCopy:
      type: object
      additionalProperties: false
      properties:
        collection: {type: string, description: "One of the team's own that is not a job's. By default a new one is made."}
        name: {$ref: '#/components/schemas/Name'}
    NewPartnerVersion:
      type: object
      additionalProperties: false
      properties:
        version: {type: integer, minimum: 1, maximum: 1000000000}
        model: {type: string, maxLength: 200, description: 'In place of version: a shipped or stored partner for the same game.'}
    PartnerVersion:
      type: object
      properties:
        version: {type: integer}
        cause: {type: string, enum: [start, turn, restore]}
        source: {type: string, description: "By its cause: the model's name, the designer's, or the earlier version's number."}
        turns: {type: integer, description: How many it has learned from.}
        trained: {type: boolean, description: Whether it was trained on levels before that.}
        hash: {type: string, description: The SHA-256 of its file.}
        createdAt: {$ref: '#/components/schemas/Time'}
    PartnerVersionPage:
      type: object
      properties:
        items: {type: array, items: {$ref: '#/components/schemas/PartnerVersion'}}
        next: {type: string, description: The cursor of the next page; absent on the last.}
