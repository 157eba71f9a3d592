-- 0001_primary-state.sql
-- What a service cannot work out again. Read models live in the schema read_model.

CREATE TABLE events (
  position       bigint PRIMARY KEY CHECK (position > 0),
  id             uuid    NOT NULL,
  type           text    NOT NULL,
  version        integer NOT NULL,
  timestamp_ms   bigint  NOT NULL,
  correlation_id text    NOT NULL,
  payload        json    NOT NULL,
  personal_id    text,
  subject        text COLLATE "C"
);
CREATE INDEX ON events (subject, position) WHERE subject IS NOT NULL;

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'The log is append-only: % on % is refused', TG_OP, TG_TABLE_NAME;
END
$$;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON events
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

-- A row for each commit whose public events the broker has not confirmed yet.
CREATE TABLE outbox (
  last_position  bigint PRIMARY KEY,
  first_position bigint NOT NULL
);

CREATE TABLE follow_positions (
  source   text PRIMARY KEY,
  position bigint NOT NULL,
  event_id uuid
);

-- Only an erasure searches by owner, so that has no index to slow shoppers down.
CREATE TABLE idempotency_keys (
  id        text COLLATE "C" PRIMARY KEY,
  state     json   NOT NULL,
  owner     text COLLATE "C",
  due_at_ms bigint
);
CREATE INDEX ON idempotency_keys (due_at_ms);

CREATE TABLE personal_data (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL,
  owner text COLLATE "C" NOT NULL
);
CREATE INDEX ON personal_data (owner);

CREATE TABLE pace (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE parked_messages (
  id        bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  parked_at timestamptz NOT NULL DEFAULT now(),
  address   text NOT NULL,
  reason    text NOT NULL,
  body      text NOT NULL
);

-- A service that went on with an emptied table would forget what it has promised. So emptying one
-- is noted here, and the service rebuilds its read model before it decides anything more.
CREATE TABLE emptied_tables (name text PRIMARY KEY);

CREATE FUNCTION note_if_emptied() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  has_rows boolean;
BEGIN
  EXECUTE format('SELECT EXISTS (SELECT FROM %s)', TG_RELID::regclass) INTO has_rows;
  IF NOT has_rows THEN
    INSERT INTO public.emptied_tables VALUES (TG_TABLE_NAME) ON CONFLICT DO NOTHING;
    NOTIFY table_emptied;
  END IF;
  RETURN NULL;
END
$$;

CREATE FUNCTION guard_tables(schema_name text) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  unguarded regclass;
BEGIN
  FOR unguarded IN
    SELECT oid FROM pg_class
    WHERE relnamespace = schema_name::regnamespace AND relkind = 'r'
      AND NOT EXISTS (SELECT FROM pg_trigger WHERE tgrelid = pg_class.oid AND tgname = 'guard')
  LOOP
    EXECUTE format(
      'CREATE TRIGGER guard AFTER DELETE OR TRUNCATE ON %s FOR EACH STATEMENT '
      'WHEN (current_setting(''holdfast.writer'', true) IS NULL) '
      'EXECUTE FUNCTION public.note_if_emptied()',
      unguarded
    );
  END LOOP;
END
$$;

CREATE TABLE migrations (id serial PRIMARY KEY, name varchar(255) NOT NULL, run_on timestamp NOT NULL);
CREATE TABLE service_migrations (id serial PRIMARY KEY, name varchar(255) NOT NULL, run_on timestamp NOT NULL);
CREATE SCHEMA read_model;
SET search_path TO read_model;

-- 0001_read-model.sql
-- Each of the *_at columns names the submission's warehouse while it is in that state.
CREATE TABLE submissions (
  id           text COLLATE "C" PRIMARY KEY,
  state        json NOT NULL,
  sequence     bigint NOT NULL,
  queued_at    text COLLATE "C",
  open_at      text COLLATE "C",
  undated_at   text COLLATE "C",
  warehouse_id text COLLATE "C" NOT NULL,
  stage        text COLLATE "C",
  placed_at_ms bigint NOT NULL,
  failed_at_ms bigint,
  due_at_ms    bigint
);
CREATE INDEX ON submissions (queued_at, sequence) WHERE queued_at IS NOT NULL;
CREATE INDEX ON submissions (open_at, sequence) WHERE open_at IS NOT NULL;
CREATE INDEX ON submissions (undated_at, sequence) WHERE undated_at IS NOT NULL;
CREATE INDEX ON submissions (warehouse_id, stage, placed_at_ms) WHERE stage IS NOT NULL;
CREATE INDEX ON submissions (warehouse_id, failed_at_ms) WHERE failed_at_ms IS NOT NULL;
CREATE INDEX ON submissions (due_at_ms) WHERE due_at_ms IS NOT NULL;

CREATE TABLE orders (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE status_feeds (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE erasures (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE file_removals (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

RESET search_path;
SELECT guard_tables('read_model');

INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES
('1', 'a2fc2d5e-95fa-414b-9e69-5fe3b8bd1838', 'STATUS_POLL_REQUESTED', '1', '1797871029163', '9afcd83c-1bc1-4e20-9d3a-94d4db1b0b53', '{"warehouseId":"main","clockMs":1797871028865}', NULL, NULL),
('2', 'f1817716-f7d8-48ac-b5ad-6771fd22b8d2', 'STATUS_POLL_REQUESTED', '1', '1797871031322', 'db739dce-2137-4c29-83ed-b9e1d1ed5ec7', '{"warehouseId":"main","clockMs":1797871031272}', NULL, NULL),
('3', '48e2a126-79ec-4ce7-807f-133ccd4cab4e', 'STATUS_POLL_REQUESTED', '1', '1797871032679', '55d65ba3-ef5d-47f0-862e-335e5dc7a570', '{"warehouseId":"main","clockMs":1797871032658}', NULL, NULL),
('4', '9ca8c0eb-5ad1-40d6-91d8-0d70cc64814a', 'SUBMISSION_QUEUED', '1', '1797871040491', '0930fbfe-ecc2-41a6-b5d4-e1f005f52cca', '{"orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","submissionId":"fd811d00-968c-582b-9296-453b160b071b","warehouseId":"main","placedAtMs":1797871040455,"items":[{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","quantity":4,"batchId":null,"itemId":"sencha"}]}', '688bde5c-d0fd-4eb3-8cbf-a5780c0b8529', '688bde5c-d0fd-4eb3-8cbf-a5780c0b8529'),
('5', '929b54f0-9edc-418b-a14d-a9e69cf8c272', 'SUBMISSION_ATTEMPTED', '1', '1797871040598', '688bde5c-d0fd-4eb3-8cbf-a5780c0b8529', '{"orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","submissionId":"fd811d00-968c-582b-9296-453b160b071b","warehouseId":"main"}', NULL, '688bde5c-d0fd-4eb3-8cbf-a5780c0b8529'),
('6', 'f898513a-c394-4077-9385-1d21622213be', 'ORDER_SUBMITTED', '1', '1797871040977', '688bde5c-d0fd-4eb3-8cbf-a5780c0b8529', '{"orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","submissionId":"fd811d00-968c-582b-9296-453b160b071b","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":4}]}', NULL, '688bde5c-d0fd-4eb3-8cbf-a5780c0b8529'),
('7', '043e1bcc-e9f1-4a77-b572-3b7c67e8145a', 'SUBMISSION_QUEUED', '1', '1797871041213', '3c0cad27-4200-4605-9e80-b81ea00ab2f1', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","submissionId":"20b4216b-241c-591f-852f-af28e2ca02e2","warehouseId":"main","placedAtMs":1797871041200,"items":[{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","quantity":4,"batchId":null,"itemId":"oolong"}]}', 'e70526bf-fd1f-4188-bfaf-159e6373260e', 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('8', 'f0117848-cde3-42ed-9d9a-8dd79ad0ed8b', 'SUBMISSION_ATTEMPTED', '1', '1797871041239', 'e70526bf-fd1f-4188-bfaf-159e6373260e', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","submissionId":"20b4216b-241c-591f-852f-af28e2ca02e2","warehouseId":"main"}', NULL, 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('9', '27b70977-963b-42cd-9444-cf26784ee1c7', 'ORDER_SUBMITTED', '1', '1797871041283', 'e70526bf-fd1f-4188-bfaf-159e6373260e', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","submissionId":"20b4216b-241c-591f-852f-af28e2ca02e2","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":4}]}', NULL, 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('10', '636df801-927e-4d7c-a965-989c16ea665d', 'SUBMISSION_QUEUED', '1', '1797871041485', 'd26426f9-d96a-423d-8635-4d9cbec3f23a', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","submissionId":"1493429a-9390-5544-ae49-867bf5de8780","warehouseId":"main","placedAtMs":1797871041442,"items":[{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","quantity":4,"batchId":null,"itemId":"kettle"}]}', '2426086d-698a-4329-adad-eca9ef6a968b', '2426086d-698a-4329-adad-eca9ef6a968b'),
('11', '7593344a-13e0-40bc-a683-f03e6fe42af3', 'SUBMISSION_ATTEMPTED', '1', '1797871041511', '2426086d-698a-4329-adad-eca9ef6a968b', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","submissionId":"1493429a-9390-5544-ae49-867bf5de8780","warehouseId":"main"}', NULL, '2426086d-698a-4329-adad-eca9ef6a968b'),
('12', '38a424a8-c238-48fb-9471-a114453a00b0', 'ORDER_SUBMITTED', '1', '1797871041532', '2426086d-698a-4329-adad-eca9ef6a968b', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","submissionId":"1493429a-9390-5544-ae49-867bf5de8780","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":4}]}', NULL, '2426086d-698a-4329-adad-eca9ef6a968b'),
('13', 'd8e6f04e-7599-4356-b7db-ff2ffc6f1c50', 'STATUS_POLL_REQUESTED', '1', '1797871041594', 'ce1e6f08-81fe-461a-b9eb-b363210fa86f', '{"warehouseId":"main","clockMs":1797871041575}', NULL, NULL),
('14', '9897b5f8-556f-49f0-b707-b6a39bcf13e0', 'ORDER_SHORTED', '1', '1797871041673', '49fc616a-359d-423d-a603-faf25f6f9c0f', '{"orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","submissionId":"fd811d00-968c-582b-9296-453b160b071b","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":1}]}', NULL, '688bde5c-d0fd-4eb3-8cbf-a5780c0b8529'),
('15', 'd6597cdc-449e-408f-be2b-5d296e7afd82', 'SUBMISSION_DATED', '1', '1797871041673', '49fc616a-359d-423d-a603-faf25f6f9c0f', '{"orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","submissionId":"fd811d00-968c-582b-9296-453b160b071b","warehouseId":"main","departures":[{"items":[{"productId":"sencha","batchId":null,"quantity":3}],"short":false,"moment":{"earliestMs":1797871040598,"latestMs":1797871041673,"warehouse":{"atMs":1797871041562,"steadySinceMs":1797871040598,"fallbackMs":1797872240977}}},{"items":[{"productId":"sencha","batchId":null,"quantity":1}],"short":true,"moment":{"earliestMs":1797871040598,"latestMs":1797871041673,"warehouse":{"atMs":1797871041562,"steadySinceMs":1797871040598,"fallbackMs":1797872240977}}}]}', NULL, '688bde5c-d0fd-4eb3-8cbf-a5780c0b8529'),
('16', '51ddf09c-9456-4bc4-9812-91555f83f977', 'ORDER_ALLOCATED', '1', '1797871041673', '49fc616a-359d-423d-a603-faf25f6f9c0f', '{"orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","submissionId":"fd811d00-968c-582b-9296-453b160b071b","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":3}]}', NULL, '688bde5c-d0fd-4eb3-8cbf-a5780c0b8529'),
('17', '55116d78-19dd-4826-b333-6d7e46d3e8b5', 'ORDER_SHORTED', '1', '1797871041673', 'a1a84cdd-f0ce-41f7-9e5c-4dc3ae0727e6', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","submissionId":"20b4216b-241c-591f-852f-af28e2ca02e2","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":1}]}', NULL, 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('18', 'dfcbe666-8253-4b92-92c3-044bdbd09876', 'SUBMISSION_DATED', '1', '1797871041673', 'a1a84cdd-f0ce-41f7-9e5c-4dc3ae0727e6', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","submissionId":"20b4216b-241c-591f-852f-af28e2ca02e2","warehouseId":"main","departures":[{"items":[{"productId":"oolong","batchId":null,"quantity":3}],"short":false,"moment":{"earliestMs":1797871041239,"latestMs":1797871041673,"warehouse":{"atMs":1797871041562,"steadySinceMs":1797871041239,"fallbackMs":1797872241283}}},{"items":[{"productId":"oolong","batchId":null,"quantity":1}],"short":true,"moment":{"earliestMs":1797871041239,"latestMs":1797871041673,"warehouse":{"atMs":1797871041562,"steadySinceMs":1797871041239,"fallbackMs":1797872241283}}}]}', NULL, 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('19', '2ae256de-2d9b-407f-80e1-aecf59d0dd8f', 'ORDER_ALLOCATED', '1', '1797871041673', 'a1a84cdd-f0ce-41f7-9e5c-4dc3ae0727e6', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","submissionId":"20b4216b-241c-591f-852f-af28e2ca02e2","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":3}]}', NULL, 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('20', 'dbaf9d95-42f7-4b43-b036-409b541cb3bc', 'ORDER_SHORTED', '1', '1797871041673', 'fa939457-2ce6-46ac-9bde-7fdbc2f15e1d', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","submissionId":"1493429a-9390-5544-ae49-867bf5de8780","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":1}]}', NULL, '2426086d-698a-4329-adad-eca9ef6a968b'),
('21', 'bd3fc181-cf47-4180-b888-285f7ede1b22', 'SUBMISSION_DATED', '1', '1797871041673', 'fa939457-2ce6-46ac-9bde-7fdbc2f15e1d', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","submissionId":"1493429a-9390-5544-ae49-867bf5de8780","warehouseId":"main","departures":[{"items":[{"productId":"kettle","batchId":null,"quantity":3}],"short":false,"moment":{"earliestMs":1797871041511,"latestMs":1797871041673,"warehouse":{"atMs":1797871041562,"steadySinceMs":1797871041511,"fallbackMs":1797872241532}}},{"items":[{"productId":"kettle","batchId":null,"quantity":1}],"short":true,"moment":{"earliestMs":1797871041511,"latestMs":1797871041673,"warehouse":{"atMs":1797871041562,"steadySinceMs":1797871041511,"fallbackMs":1797872241532}}}]}', NULL, '2426086d-698a-4329-adad-eca9ef6a968b'),
('22', 'ec0aa239-8df3-4da5-b4ae-ab4a93d3c84c', 'ORDER_ALLOCATED', '1', '1797871041673', 'fa939457-2ce6-46ac-9bde-7fdbc2f15e1d', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","submissionId":"1493429a-9390-5544-ae49-867bf5de8780","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":3}]}', NULL, '2426086d-698a-4329-adad-eca9ef6a968b'),
('23', 'c8e46ee1-fcf3-4375-8cfe-1a5a768ba597', 'STATUS_CURSOR_MOVED', '1', '1797871041712', 'f01cf2e6-b062-4ebc-accf-ebb1b872bf2f', '{"warehouseId":"main","updatedAtMs":1797871041562}', NULL, NULL),
('24', 'bd644ba9-f318-4f99-b01d-ad07ac7a3a91', 'STATUS_POLL_REQUESTED', '1', '1797871041813', '1be2ce27-6a53-46a0-a846-5c638b979428', '{"warehouseId":"main","clockMs":1797871041786}', NULL, NULL),
('25', 'b86b52fb-5d19-4414-9a46-ffc3642d231b', 'SUBMISSION_QUEUED', '1', '1797871041957', 'a1a84cdd-f0ce-41f7-9e5c-4dc3ae0727e6', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","submissionId":"10a97ba8-5a3d-503a-bd5b-09f8742ecebd","warehouseId":"main","placedAtMs":1797871041200,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":1,"unitPrice":900,"batchId":"A-1","itemId":"assam"}]}', 'e70526bf-fd1f-4188-bfaf-159e6373260e', 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('26', '7523432f-9493-41d5-b89d-6235de2c4c83', 'SUBMISSION_ATTEMPTED', '1', '1797871041976', 'e70526bf-fd1f-4188-bfaf-159e6373260e', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","submissionId":"10a97ba8-5a3d-503a-bd5b-09f8742ecebd","warehouseId":"main"}', NULL, 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('27', '24cb8bd3-87a2-4f10-a553-9fdaa9b0a019', 'ORDER_SUBMITTED', '1', '1797871042020', 'e70526bf-fd1f-4188-bfaf-159e6373260e', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","submissionId":"10a97ba8-5a3d-503a-bd5b-09f8742ecebd","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":1}]}', NULL, 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('28', '2dcd9dfe-3be2-4e2a-a215-c7460dbdafc8', 'SUBMISSION_QUEUED', '1', '1797871042090', 'c3678e0e-3a53-4a6a-9160-9269cf7f8613', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","warehouseId":"main","placedAtMs":1797871042069,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":4,"batchId":"A-1","itemId":"assam"}]}', '01686ee3-9b61-44f3-9095-8d39bb869b8d', '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('29', 'b0ef3e2d-afc7-4115-8c4b-d0f342382e49', 'SUBMISSION_ATTEMPTED', '1', '1797871042118', '01686ee3-9b61-44f3-9095-8d39bb869b8d', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","warehouseId":"main"}', NULL, '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('30', 'df4d8c72-b261-4810-848a-17797f9a1538', 'SUBMISSION_DEFERRED', '1', '1797871042217', '01686ee3-9b61-44f3-9095-8d39bb869b8d', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","warehouseId":"main","error":"The warehouse answered 500 to POST /order.","mayHaveArrived":true,"retryAtMs":1797871042467}', NULL, '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('31', 'a66f5744-184d-4f6c-a994-78ac0982bd96', 'SUBMISSION_RESUMED', '1', '1797871042480', '3779ff33-2fae-463e-bb72-3803bd3ce54c', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","warehouseId":"main"}', NULL, '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('32', '1b11c7b9-77fd-4bd1-8d1a-311b858f2a9d', 'SUBMISSION_ATTEMPTED', '1', '1797871042496', '01686ee3-9b61-44f3-9095-8d39bb869b8d', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","warehouseId":"main"}', NULL, '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('33', 'c6381d30-d924-4fd4-840a-e723b596c4cc', 'SUBMISSION_REFUSED', '1', '1797871042537', '01686ee3-9b61-44f3-9095-8d39bb869b8d', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","warehouseId":"main","reason":"The warehouse answered 422 to POST /order: No such street"}', NULL, '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('34', 'b957703f-5c8e-4761-b07d-31315cbfb003', 'SUBMISSION_REQUEUED', '1', '1797871042663', 'bb5efe6d-a5cb-4a7d-aa62-89af6b19bae0', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","warehouseId":"main"}', NULL, '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('35', '4a88b00e-a01c-41b2-b477-dd4a91a260c9', 'SUBMISSION_ATTEMPTED', '1', '1797871042692', '01686ee3-9b61-44f3-9095-8d39bb869b8d', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","warehouseId":"main"}', NULL, '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('36', 'e1d75d5f-634f-47fe-948e-e61e4da6b9b9', 'ORDER_SUBMITTED', '1', '1797871042752', '01686ee3-9b61-44f3-9095-8d39bb869b8d', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":4}]}', NULL, '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('37', 'f33a07bc-c853-4a94-8a7b-cbf0dcdf173a', 'SUBMISSION_QUEUED', '1', '1797871042997', '02432eb0-d579-492e-89e2-30ce05230299', '{"orderId":"8b72f868-ea44-4242-a317-d61066b22916","submissionId":"2a23e12e-af01-5689-be27-d6609313c5c1","warehouseId":"main","placedAtMs":1797871042972,"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batchId":null,"itemId":"rooibos"}]}', '8b72f868-ea44-4242-a317-d61066b22916', '8b72f868-ea44-4242-a317-d61066b22916'),
('38', '749fe63d-21e3-47c5-bdfb-0550c798d95c', 'SUBMISSION_ATTEMPTED', '1', '1797871043056', '8b72f868-ea44-4242-a317-d61066b22916', '{"orderId":"8b72f868-ea44-4242-a317-d61066b22916","submissionId":"2a23e12e-af01-5689-be27-d6609313c5c1","warehouseId":"main"}', NULL, '8b72f868-ea44-4242-a317-d61066b22916'),
('39', '006f8760-4e8d-4d05-a054-4a519415f3c2', 'ORDER_SUBMITTED', '1', '1797871043100', '8b72f868-ea44-4242-a317-d61066b22916', '{"orderId":"8b72f868-ea44-4242-a317-d61066b22916","submissionId":"2a23e12e-af01-5689-be27-d6609313c5c1","warehouseId":"main","items":[{"productId":"rooibos","batchId":null,"quantity":4}]}', NULL, '8b72f868-ea44-4242-a317-d61066b22916'),
('40', 'accdce44-93ee-4a72-a9f4-c1a3aa9fec66', 'SUBMISSION_CANCELLATION_REQUESTED', '1', '1797871043231', 'be9c0a96-f2e1-4c16-a7c7-211d54cdc639', '{"orderId":"8b72f868-ea44-4242-a317-d61066b22916","submissionId":"2a23e12e-af01-5689-be27-d6609313c5c1","warehouseId":"main"}', NULL, '8b72f868-ea44-4242-a317-d61066b22916'),
('41', '0701eb0c-5c3f-4303-8173-c822990d8fb5', 'SUBMISSION_CANCELLED', '1', '1797871043267', '8b72f868-ea44-4242-a317-d61066b22916', '{"orderId":"8b72f868-ea44-4242-a317-d61066b22916","submissionId":"2a23e12e-af01-5689-be27-d6609313c5c1","warehouseId":"main","items":[{"productId":"rooibos","batchId":null,"quantity":4}],"by":"shop"}', NULL, '8b72f868-ea44-4242-a317-d61066b22916'),
('42', '9803f062-0786-4195-b314-bed63b7c36b3', 'SUBMISSION_CANCELLATION_REQUESTED', '1', '1797871043415', '513c3666-5ee4-4fc2-8a43-8c41998a2e27', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","warehouseId":"main"}', NULL, '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('43', 'af980bde-e22a-4615-abb9-c2c3492b90ca', 'SUBMISSION_CANCELLATION_REFUSED', '1', '1797871043452', '01686ee3-9b61-44f3-9095-8d39bb869b8d', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","warehouseId":"main","reason":"The warehouse says that it is too late."}', NULL, '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('44', '7d90aa4c-6f02-4a49-a168-339ab0af8267', 'STATUS_POLL_REQUESTED', '1', '1797871043673', '09798745-1062-4e9d-8a4b-262b3f894d69', '{"warehouseId":"main","clockMs":1797871043640}', NULL, NULL),
('45', '3300b8ab-f5ad-4d19-9aae-b8857eaf6763', 'ORDER_SHIPPED', '1', '1797871043709', '8bc267cd-5c9a-4fee-b92d-20c03e764fe0', '{"orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","submissionId":"fd811d00-968c-582b-9296-453b160b071b","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":3}]}', NULL, '688bde5c-d0fd-4eb3-8cbf-a5780c0b8529'),
('46', '3be0c035-29e2-471d-a726-4664ec6e095e', 'ORDER_SHIPPED', '1', '1797871043709', '7886174d-5b1b-4261-a185-7e1065918730', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","submissionId":"20b4216b-241c-591f-852f-af28e2ca02e2","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":3}]}', NULL, 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('47', '9fde6c13-ebdd-43a0-890b-90435f75cb7b', 'ORDER_SHIPPED', '1', '1797871043709', '669e8ddd-3b1b-4e48-a413-b09dee19e456', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","submissionId":"1493429a-9390-5544-ae49-867bf5de8780","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":3}]}', NULL, '2426086d-698a-4329-adad-eca9ef6a968b'),
('48', '79345db3-4c56-48f7-ba0b-da3b2e78ddfb', 'SUBMISSION_DATED', '1', '1797871043709', '03b4f789-5d8c-4747-8940-d0d8b550e684', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","submissionId":"10a97ba8-5a3d-503a-bd5b-09f8742ecebd","warehouseId":"main","departures":[{"items":[{"productId":"assam","batchId":"A-1","quantity":1}],"short":false,"moment":{"earliestMs":1797871041976,"latestMs":1797871043709,"warehouse":{"atMs":1797871043373,"steadySinceMs":1797871041976,"fallbackMs":1797872242020}}}]}', NULL, 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('49', '4cef5eff-b34f-4805-8a7f-f2595a754cdd', 'ORDER_ALLOCATED', '1', '1797871043709', '03b4f789-5d8c-4747-8940-d0d8b550e684', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","submissionId":"10a97ba8-5a3d-503a-bd5b-09f8742ecebd","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":1}]}', NULL, 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('50', '82c4a0c9-ac81-469a-a8fa-b4b8cf8ffab8', 'ORDER_SHIPPED', '1', '1797871043709', '03b4f789-5d8c-4747-8940-d0d8b550e684', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","submissionId":"10a97ba8-5a3d-503a-bd5b-09f8742ecebd","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":1}]}', NULL, 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('51', '9d35102a-cb02-45ef-a91d-db41f49936d1', 'SUBMISSION_DATED', '1', '1797871043709', '94f460a5-134b-4850-a37f-0dc6fa5ef0bd', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","warehouseId":"main","departures":[{"items":[{"productId":"assam","batchId":"A-1","quantity":4}],"short":false,"moment":{"earliestMs":1797871042118,"latestMs":1797871043709,"warehouse":{"atMs":1797871043373,"steadySinceMs":1797871042118,"fallbackMs":1797872242752}}}]}', NULL, '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('52', 'b485c5d6-1ad7-451f-ac24-94be45975a43', 'ORDER_ALLOCATED', '1', '1797871043709', '94f460a5-134b-4850-a37f-0dc6fa5ef0bd', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":4}]}', NULL, '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('53', '7a75afb7-0a77-4293-8a39-7604af7e4afc', 'ORDER_SHIPPED', '1', '1797871043709', '94f460a5-134b-4850-a37f-0dc6fa5ef0bd', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":4}]}', NULL, '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('54', '52daf7bf-eabd-4c4b-a9be-da8def08afdd', 'STATUS_CURSOR_MOVED', '1', '1797871043745', '4d9595d8-1a86-4e1c-b584-7a162bf521f8', '{"warehouseId":"main","updatedAtMs":1797871043601}', NULL, NULL),
('55', 'f9296f09-a296-479d-ac4b-b585f236cf50', 'SUBMISSION_QUEUED', '1', '1797871043936', '8d74b3d2-9774-4f01-bfcf-959a3946734f', '{"orderId":"04927655-94c8-4f55-95fc-b3ca876fddff","submissionId":"d279f395-0e02-5ade-abed-5db7bf0b4469","warehouseId":"annex","placedAtMs":1797871043923,"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batchId":null,"itemId":"caddy"}]}', '04927655-94c8-4f55-95fc-b3ca876fddff', '04927655-94c8-4f55-95fc-b3ca876fddff'),
('56', 'bfedae1c-adee-4b20-be4b-43286c1ee74f', 'SUBMISSION_ATTEMPTED', '1', '1797871043965', '04927655-94c8-4f55-95fc-b3ca876fddff', '{"orderId":"04927655-94c8-4f55-95fc-b3ca876fddff","submissionId":"d279f395-0e02-5ade-abed-5db7bf0b4469","warehouseId":"annex"}', NULL, '04927655-94c8-4f55-95fc-b3ca876fddff'),
('57', 'a04386aa-f5b6-4307-98d4-6886e600daea', 'ORDER_SUBMITTED', '1', '1797871044069', '04927655-94c8-4f55-95fc-b3ca876fddff', '{"orderId":"04927655-94c8-4f55-95fc-b3ca876fddff","submissionId":"d279f395-0e02-5ade-abed-5db7bf0b4469","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, '04927655-94c8-4f55-95fc-b3ca876fddff'),
('58', '56318ff7-36d2-4838-a68b-a0d37faaba36', 'SUBMISSION_DATED', '1', '1797871044199', 'de218646-502d-4880-a9b0-09d05276d8e3', '{"orderId":"04927655-94c8-4f55-95fc-b3ca876fddff","submissionId":"d279f395-0e02-5ade-abed-5db7bf0b4469","warehouseId":"annex","departures":[{"items":[{"productId":"caddy","batchId":null,"quantity":4}],"short":false,"moment":{"earliestMs":1797871043965,"latestMs":1797871044199,"warehouse":null}}]}', NULL, '04927655-94c8-4f55-95fc-b3ca876fddff'),
('59', '976df624-bf56-4e5b-8843-8d6f07c729d6', 'ORDER_ALLOCATED', '1', '1797871044199', 'de218646-502d-4880-a9b0-09d05276d8e3', '{"orderId":"04927655-94c8-4f55-95fc-b3ca876fddff","submissionId":"d279f395-0e02-5ade-abed-5db7bf0b4469","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, '04927655-94c8-4f55-95fc-b3ca876fddff'),
('60', 'd24b0ba3-e8fc-4fc0-80fe-e32fe592a9ec', 'ORDER_SHIPPED', '1', '1797871044199', 'de218646-502d-4880-a9b0-09d05276d8e3', '{"orderId":"04927655-94c8-4f55-95fc-b3ca876fddff","submissionId":"d279f395-0e02-5ade-abed-5db7bf0b4469","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, '04927655-94c8-4f55-95fc-b3ca876fddff'),
('61', 'c465fea3-ff39-41c4-9d95-99431d20d273', 'ORDER_FILE_REMOVAL_QUEUED', '1', '1797871044347', '0f800ff0-24d0-4e0b-b8db-fb23beaec5e8', '{"submissionId":"d279f395-0e02-5ade-abed-5db7bf0b4469","warehouseId":"annex"}', NULL, NULL),
('62', 'ae9a1d79-c94a-49b5-be28-0dca6bd8d189', 'ERASURE_TAKEN_ON', '1', '1797871044376', '0f800ff0-24d0-4e0b-b8db-fb23beaec5e8', '{"erasureId":"0f800ff0-24d0-4e0b-b8db-fb23beaec5e8","owner":"customer:cy","requestedAtMs":1797871044275}', NULL, NULL),
('63', '0fd2f893-7b2e-45de-bc14-714f49d389a0', 'ORDER_FILE_REMOVED', '1', '1797871044436', '2b92feaa-52d9-424f-aa4b-a149c3cee365', '{"submissionId":"d279f395-0e02-5ade-abed-5db7bf0b4469","warehouseId":"annex"}', NULL, NULL),
('64', '4c241e9a-1946-4abb-b6e6-c106d19946a7', 'ERASURE_CONFIRMED', '1', '1797871044467', '0f800ff0-24d0-4e0b-b8db-fb23beaec5e8', '{"erasureId":"0f800ff0-24d0-4e0b-b8db-fb23beaec5e8","owner":"customer:cy"}', NULL, NULL),
('65', 'b2c65ac6-d2f0-470a-9282-a5f01e63c872', 'SUBMISSION_QUEUED', '1', '1797871045169', '24ffa267-3904-45c1-9843-949351622b51', '{"orderId":"82c900dc-848b-4b33-98d9-cabc4447452b","submissionId":"82bd0da2-351a-5b48-b539-322559e81866","warehouseId":"main","placedAtMs":1797871045152,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batchId":"A-1","itemId":"assam"}]}', '82c900dc-848b-4b33-98d9-cabc4447452b', '82c900dc-848b-4b33-98d9-cabc4447452b'),
('66', 'd3d4816e-13db-4e77-b397-85a6bfb6682e', 'SUBMISSION_ATTEMPTED', '1', '1797871045209', '82c900dc-848b-4b33-98d9-cabc4447452b', '{"orderId":"82c900dc-848b-4b33-98d9-cabc4447452b","submissionId":"82bd0da2-351a-5b48-b539-322559e81866","warehouseId":"main"}', NULL, '82c900dc-848b-4b33-98d9-cabc4447452b'),
('67', 'ef01c418-b6e9-476e-8acc-9a3d700ddd80', 'ORDER_SUBMITTED', '1', '1797871045253', '82c900dc-848b-4b33-98d9-cabc4447452b', '{"orderId":"82c900dc-848b-4b33-98d9-cabc4447452b","submissionId":"82bd0da2-351a-5b48-b539-322559e81866","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":2}]}', NULL, '82c900dc-848b-4b33-98d9-cabc4447452b'),
('68', '17bd66b3-8ed7-4554-bc2b-4c949681bc92', 'SUBMISSION_QUEUED', '1', '1797871045439', '0b7b9e71-f86e-44bd-aaf6-0fc7340a528b', '{"orderId":"347f0faa-9c20-4ef2-93d3-52387aeae8b9","submissionId":"4ba5ae83-beb8-5cd1-be7d-933ee9ebc637","warehouseId":"main","placedAtMs":1797871045415,"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batchId":null,"itemId":"rooibos"}]}', '347f0faa-9c20-4ef2-93d3-52387aeae8b9', '347f0faa-9c20-4ef2-93d3-52387aeae8b9'),
('69', 'cd71177d-f03f-4f4f-a4f9-ea0730033c16', 'SUBMISSION_ATTEMPTED', '1', '1797871045483', '347f0faa-9c20-4ef2-93d3-52387aeae8b9', '{"orderId":"347f0faa-9c20-4ef2-93d3-52387aeae8b9","submissionId":"4ba5ae83-beb8-5cd1-be7d-933ee9ebc637","warehouseId":"main"}', NULL, '347f0faa-9c20-4ef2-93d3-52387aeae8b9'),
('70', '0b208a73-5917-443e-8c53-b9149bb78432', 'SUBMISSION_REFUSED', '1', '1797871045506', '347f0faa-9c20-4ef2-93d3-52387aeae8b9', '{"orderId":"347f0faa-9c20-4ef2-93d3-52387aeae8b9","submissionId":"4ba5ae83-beb8-5cd1-be7d-933ee9ebc637","warehouseId":"main","reason":"The warehouse answered 422 to POST /order: No such street"}', NULL, '347f0faa-9c20-4ef2-93d3-52387aeae8b9'),
('71', '1d29cdc7-fb90-47dd-b569-b17b5582ce32', 'SUBMISSION_QUEUED', '1', '1797871045713', 'c512d93b-0897-4577-b786-149dc57e8735', '{"orderId":"d340637b-ed20-45a0-82a5-fde88744a1de","submissionId":"0166ffe8-7c60-5b6d-a5e1-8ce544aec653","warehouseId":"annex","placedAtMs":1797871045692,"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batchId":null,"itemId":"caddy"}]}', 'd340637b-ed20-45a0-82a5-fde88744a1de', 'd340637b-ed20-45a0-82a5-fde88744a1de'),
('72', '9e30d923-69c9-4a1b-ad0b-3946dbf1ff3c', 'SUBMISSION_ATTEMPTED', '1', '1797871045754', 'd340637b-ed20-45a0-82a5-fde88744a1de', '{"orderId":"d340637b-ed20-45a0-82a5-fde88744a1de","submissionId":"0166ffe8-7c60-5b6d-a5e1-8ce544aec653","warehouseId":"annex"}', NULL, 'd340637b-ed20-45a0-82a5-fde88744a1de'),
('73', '0efd1bcf-a995-447d-bc13-716847e553b5', 'ORDER_SUBMITTED', '1', '1797871045847', 'd340637b-ed20-45a0-82a5-fde88744a1de', '{"orderId":"d340637b-ed20-45a0-82a5-fde88744a1de","submissionId":"0166ffe8-7c60-5b6d-a5e1-8ce544aec653","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, 'd340637b-ed20-45a0-82a5-fde88744a1de'),
('74', '348c48bd-eb03-4669-ab89-4634b66d5c0e', 'STATUS_POLL_REQUESTED', '1', '1797871046414', '93819e45-3fbb-434f-9e99-5ab1789f003f', '{"warehouseId":"main","clockMs":1797871046383}', NULL, NULL),
('75', 'ebe119be-995e-4606-85e5-83547c0faa50', 'STATUS_CURSOR_MOVED', '1', '1797871046441', 'fdd84ed9-2385-4ee3-be0f-ad32f7dfad95', '{"warehouseId":"main","updatedAtMs":1797871045250}', NULL, NULL);
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('commerce', '127', 'be7407da-fa39-40de-bd4f-38225a36d042'),
('warehouse-sync', '41', 'd250cb4c-db27-47aa-a014-30a703c66814');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-21 16:37:02.445454');
INSERT INTO public.pace OVERRIDING SYSTEM VALUE VALUES
('annex', '{"inFlight":0,"cooling":[],"pausedUntilMs":0}'),
('main', '{"inFlight":0,"cooling":[],"pausedUntilMs":0}');
INSERT INTO public.personal_data OVERRIDING SYSTEM VALUE VALUES
('01686ee3-9b61-44f3-9095-8d39bb869b8d', E'{"id":"01686ee3-9b61-44f3-9095-8d39bb869b8d","owner":"customer:bo","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:bo'),
('2426086d-698a-4329-adad-eca9ef6a968b', E'{"id":"2426086d-698a-4329-adad-eca9ef6a968b","owner":"customer:bo","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:bo'),
('347f0faa-9c20-4ef2-93d3-52387aeae8b9', E'{"id":"347f0faa-9c20-4ef2-93d3-52387aeae8b9","owner":"customer:ann","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:ann'),
('688bde5c-d0fd-4eb3-8cbf-a5780c0b8529', E'{"id":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","owner":"customer:ann","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"},"notes":"Ring twice"}}', 'customer:ann'),
('82c900dc-848b-4b33-98d9-cabc4447452b', E'{"id":"82c900dc-848b-4b33-98d9-cabc4447452b","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'guest:EeWU9IGVjBDjAV0L8ER6Iv'),
('8b72f868-ea44-4242-a317-d61066b22916', E'{"id":"8b72f868-ea44-4242-a317-d61066b22916","owner":"customer:ann","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:ann'),
('d340637b-ed20-45a0-82a5-fde88744a1de', E'{"id":"d340637b-ed20-45a0-82a5-fde88744a1de","owner":"customer:bo","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:bo'),
('e70526bf-fd1f-4188-bfaf-159e6373260e', E'{"id":"e70526bf-fd1f-4188-bfaf-159e6373260e","owner":"customer:bo","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:bo');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-21 16:37:02.654303');
INSERT INTO read_model.orders OVERRIDING SYSTEM VALUE VALUES
('01686ee3-9b61-44f3-9095-8d39bb869b8d', '{"submissionIds":["5f0ead5d-cf5f-52d0-8837-f8df1d3a615a"]}'),
('04927655-94c8-4f55-95fc-b3ca876fddff', '{"submissionIds":["d279f395-0e02-5ade-abed-5db7bf0b4469"]}'),
('2426086d-698a-4329-adad-eca9ef6a968b', '{"submissionIds":["1493429a-9390-5544-ae49-867bf5de8780"]}'),
('347f0faa-9c20-4ef2-93d3-52387aeae8b9', '{"submissionIds":["4ba5ae83-beb8-5cd1-be7d-933ee9ebc637"]}'),
('688bde5c-d0fd-4eb3-8cbf-a5780c0b8529', '{"submissionIds":["fd811d00-968c-582b-9296-453b160b071b"]}'),
('82c900dc-848b-4b33-98d9-cabc4447452b', '{"submissionIds":["82bd0da2-351a-5b48-b539-322559e81866"]}'),
('8b72f868-ea44-4242-a317-d61066b22916', '{"submissionIds":["2a23e12e-af01-5689-be27-d6609313c5c1"]}'),
('d340637b-ed20-45a0-82a5-fde88744a1de', '{"submissionIds":["0166ffe8-7c60-5b6d-a5e1-8ce544aec653"]}'),
('e70526bf-fd1f-4188-bfaf-159e6373260e', '{"submissionIds":["20b4216b-241c-591f-852f-af28e2ca02e2","10a97ba8-5a3d-503a-bd5b-09f8742ecebd"]}');
INSERT INTO read_model.status_feeds OVERRIDING SYSTEM VALUE VALUES
('main', '{"cursorMs":1797871045250,"clockMs":1797871046383,"clockWentBackAtMs":0,"pollsRequested":7}');
INSERT INTO read_model.submissions OVERRIDING SYSTEM VALUE VALUES
('0166ffe8-7c60-5b6d-a5e1-8ce544aec653', '{"orderId":"d340637b-ed20-45a0-82a5-fde88744a1de","submissionId":"0166ffe8-7c60-5b6d-a5e1-8ce544aec653","warehouseId":"annex","placedAtMs":1797871045692,"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batchId":null,"itemId":"caddy"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":71,"status":"submitted","firstAttemptAtMs":1797871045754,"acceptedAtMs":1797871045847,"dated":false,"shortages":[],"cancelling":false}', '71', NULL, 'annex', 'annex', 'annex', 'open', '1797871045692', NULL, NULL),
('10a97ba8-5a3d-503a-bd5b-09f8742ecebd', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","submissionId":"10a97ba8-5a3d-503a-bd5b-09f8742ecebd","warehouseId":"main","placedAtMs":1797871041200,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":1,"unitPrice":900,"batchId":"A-1","itemId":"assam"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":25,"status":"shipped","firstAttemptAtMs":1797871041976,"acceptedAtMs":1797871042020,"dated":true,"shortages":[],"cancelling":false}', '25', NULL, NULL, NULL, 'main', NULL, '1797871041200', NULL, NULL),
('1493429a-9390-5544-ae49-867bf5de8780', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","submissionId":"1493429a-9390-5544-ae49-867bf5de8780","warehouseId":"main","placedAtMs":1797871041442,"items":[{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","quantity":4,"batchId":null,"itemId":"kettle"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":10,"status":"shipped","firstAttemptAtMs":1797871041511,"acceptedAtMs":1797871041532,"dated":true,"shortages":[{"productId":"kettle","batchId":null,"quantity":1}],"cancelling":false}', '10', NULL, NULL, NULL, 'main', NULL, '1797871041442', NULL, NULL),
('20b4216b-241c-591f-852f-af28e2ca02e2', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","submissionId":"20b4216b-241c-591f-852f-af28e2ca02e2","warehouseId":"main","placedAtMs":1797871041200,"items":[{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","quantity":4,"batchId":null,"itemId":"oolong"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":7,"status":"shipped","firstAttemptAtMs":1797871041239,"acceptedAtMs":1797871041283,"dated":true,"shortages":[{"productId":"oolong","batchId":null,"quantity":1}],"cancelling":false}', '7', NULL, NULL, NULL, 'main', NULL, '1797871041200', NULL, NULL),
('2a23e12e-af01-5689-be27-d6609313c5c1', '{"orderId":"8b72f868-ea44-4242-a317-d61066b22916","submissionId":"2a23e12e-af01-5689-be27-d6609313c5c1","warehouseId":"main","placedAtMs":1797871042972,"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batchId":null,"itemId":"rooibos"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":37,"status":"cancelled","firstAttemptAtMs":1797871043056,"acceptedAtMs":1797871043100,"dated":false,"shortages":[],"cancelling":false}', '37', NULL, NULL, NULL, 'main', NULL, '1797871042972', NULL, NULL),
('4ba5ae83-beb8-5cd1-be7d-933ee9ebc637', '{"orderId":"347f0faa-9c20-4ef2-93d3-52387aeae8b9","submissionId":"4ba5ae83-beb8-5cd1-be7d-933ee9ebc637","warehouseId":"main","placedAtMs":1797871045415,"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batchId":null,"itemId":"rooibos"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":{"message":"The warehouse answered 422 to POST /order: No such street","atMs":1797871045506},"sequence":68,"status":"refused","firstAttemptAtMs":1797871045483,"acceptedAtMs":null,"dated":false,"shortages":[],"cancelling":false}', '68', NULL, 'main', NULL, 'main', 'refused', '1797871045415', '1797871045506', NULL),
('5f0ead5d-cf5f-52d0-8837-f8df1d3a615a', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","warehouseId":"main","placedAtMs":1797871042069,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":4,"batchId":"A-1","itemId":"assam"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":28,"status":"shipped","firstAttemptAtMs":1797871042118,"acceptedAtMs":1797871042752,"dated":true,"shortages":[],"cancelling":false}', '28', NULL, NULL, NULL, 'main', NULL, '1797871042069', NULL, NULL),
('82bd0da2-351a-5b48-b539-322559e81866', '{"orderId":"82c900dc-848b-4b33-98d9-cabc4447452b","submissionId":"82bd0da2-351a-5b48-b539-322559e81866","warehouseId":"main","placedAtMs":1797871045152,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batchId":"A-1","itemId":"assam"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":65,"status":"submitted","firstAttemptAtMs":1797871045209,"acceptedAtMs":1797871045253,"dated":false,"shortages":[],"cancelling":false}', '65', NULL, 'main', 'main', 'main', 'open', '1797871045152', NULL, NULL),
('d279f395-0e02-5ade-abed-5db7bf0b4469', '{"orderId":"04927655-94c8-4f55-95fc-b3ca876fddff","submissionId":"d279f395-0e02-5ade-abed-5db7bf0b4469","warehouseId":"annex","placedAtMs":1797871043923,"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batchId":null,"itemId":"caddy"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":55,"status":"shipped","firstAttemptAtMs":1797871043965,"acceptedAtMs":1797871044069,"dated":true,"shortages":[],"cancelling":false}', '55', NULL, NULL, NULL, 'annex', NULL, '1797871043923', NULL, NULL),
('fd811d00-968c-582b-9296-453b160b071b', '{"orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","submissionId":"fd811d00-968c-582b-9296-453b160b071b","warehouseId":"main","placedAtMs":1797871040455,"items":[{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","quantity":4,"batchId":null,"itemId":"sencha"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":4,"status":"shipped","firstAttemptAtMs":1797871040598,"acceptedAtMs":1797871040977,"dated":true,"shortages":[{"productId":"sencha","batchId":null,"quantity":1}],"cancelling":false}', '4', NULL, NULL, NULL, 'main', NULL, '1797871040455', NULL, NULL);
SELECT setval('public.migrations_id_seq', 1);
SELECT setval('public.service_migrations_id_seq', 1);
