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
('1', 'df20e91b-363b-4488-8e98-29a4d43a4373', 'STATUS_POLL_REQUESTED', '1', '1798004929468', 'ceac826b-8848-4263-a155-4fff5a085907', '{"warehouseId":"main","clockMs":1798004929369}', NULL, NULL),
('2', '6006856d-2bd9-4861-8264-f6dc7fe36240', 'STATUS_POLL_REQUESTED', '1', '1798004930632', '8a455769-b2db-4a0f-a053-76f1332e1116', '{"warehouseId":"main","clockMs":1798004930528}', NULL, NULL),
('3', '7a80a85d-c5f1-46f5-b585-cf27ae2c59f8', 'STATUS_POLL_REQUESTED', '1', '1798004931265', 'e938c47a-058c-4cbe-bcea-9f7377234ad6', '{"warehouseId":"main","clockMs":1798004931223}', NULL, NULL),
('4', '29f16b9f-a0b2-42c5-9a85-3383fc54a864', 'SUBMISSION_QUEUED', '1', '1798004938417', '7e41cd39-15d5-4296-b43c-e4dfd61bd19e', '{"orderId":"e670c7f5-731b-47b8-b539-93e8517b9ff2","submissionId":"eb7e7337-a70f-5efe-869e-9c5767b680e8","warehouseId":"main","placedAtMs":1798004937897,"items":[{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","quantity":4,"batchId":null,"itemId":"sencha"}]}', 'e670c7f5-731b-47b8-b539-93e8517b9ff2', 'e670c7f5-731b-47b8-b539-93e8517b9ff2'),
('5', '2e323737-63ea-4e5b-9a8e-1883bb26b486', 'SUBMISSION_ATTEMPTED', '1', '1798004938459', 'e670c7f5-731b-47b8-b539-93e8517b9ff2', '{"orderId":"e670c7f5-731b-47b8-b539-93e8517b9ff2","submissionId":"eb7e7337-a70f-5efe-869e-9c5767b680e8","warehouseId":"main"}', NULL, 'e670c7f5-731b-47b8-b539-93e8517b9ff2'),
('6', '0397a5b6-f7ea-44d4-8922-248dd081c60a', 'ORDER_SUBMITTED', '1', '1798004938520', 'e670c7f5-731b-47b8-b539-93e8517b9ff2', '{"orderId":"e670c7f5-731b-47b8-b539-93e8517b9ff2","submissionId":"eb7e7337-a70f-5efe-869e-9c5767b680e8","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":4}]}', NULL, 'e670c7f5-731b-47b8-b539-93e8517b9ff2'),
('7', 'd18ee45f-36af-482c-9355-cc2cdb40ec6b', 'SUBMISSION_QUEUED', '1', '1798004938719', '195b04e4-8543-43af-b123-af3c0eeb70be', '{"orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","submissionId":"a7832cd5-4d3e-5291-8e5b-7d34d1176b84","warehouseId":"main","placedAtMs":1798004938627,"items":[{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","quantity":4,"batchId":null,"itemId":"oolong"}]}', '95463b88-c83d-4f4f-a15a-3385de4bf5ad', '95463b88-c83d-4f4f-a15a-3385de4bf5ad'),
('8', 'e3d9e26f-83a4-44d8-be15-b3f67ad30c9d', 'SUBMISSION_ATTEMPTED', '1', '1798004938732', '95463b88-c83d-4f4f-a15a-3385de4bf5ad', '{"orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","submissionId":"a7832cd5-4d3e-5291-8e5b-7d34d1176b84","warehouseId":"main"}', NULL, '95463b88-c83d-4f4f-a15a-3385de4bf5ad'),
('9', 'c51a49ed-3c57-43d2-ad14-b679e8e6b4f1', 'ORDER_SUBMITTED', '1', '1798004938750', '95463b88-c83d-4f4f-a15a-3385de4bf5ad', '{"orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","submissionId":"a7832cd5-4d3e-5291-8e5b-7d34d1176b84","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":4}]}', NULL, '95463b88-c83d-4f4f-a15a-3385de4bf5ad'),
('10', '2df1361b-2afe-43ea-8530-d2fe0f2e89aa', 'SUBMISSION_QUEUED', '1', '1798004938817', 'd2eaaeb8-c45f-41cc-9600-4555db06307f', '{"orderId":"7dce9fdc-0717-4934-90b2-cd1a1adba8fc","submissionId":"1ba3aec6-1fbc-5379-921b-89e38e2c5ddd","warehouseId":"main","placedAtMs":1798004938803,"items":[{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","quantity":4,"batchId":null,"itemId":"kettle"}]}', '7dce9fdc-0717-4934-90b2-cd1a1adba8fc', '7dce9fdc-0717-4934-90b2-cd1a1adba8fc'),
('11', '6ae99a7c-f4f3-4e0c-8cf8-f267c44f94f1', 'SUBMISSION_ATTEMPTED', '1', '1798004938827', '7dce9fdc-0717-4934-90b2-cd1a1adba8fc', '{"orderId":"7dce9fdc-0717-4934-90b2-cd1a1adba8fc","submissionId":"1ba3aec6-1fbc-5379-921b-89e38e2c5ddd","warehouseId":"main"}', NULL, '7dce9fdc-0717-4934-90b2-cd1a1adba8fc'),
('12', '9509fc69-3d1d-4520-a654-343f95544291', 'ORDER_SUBMITTED', '1', '1798004938833', '7dce9fdc-0717-4934-90b2-cd1a1adba8fc', '{"orderId":"7dce9fdc-0717-4934-90b2-cd1a1adba8fc","submissionId":"1ba3aec6-1fbc-5379-921b-89e38e2c5ddd","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":4}]}', NULL, '7dce9fdc-0717-4934-90b2-cd1a1adba8fc'),
('13', '17564658-d8d4-4ea0-b29e-93035c5544b3', 'STATUS_POLL_REQUESTED', '1', '1798004939018', 'b5b0668c-8250-472f-9950-6b4fd74e76ae', '{"warehouseId":"main","clockMs":1798004938927}', NULL, NULL),
('14', '55031714-aa71-418f-9742-93763f6dec9d', 'ORDER_SHORTED', '1', '1798004939037', '7b71af8f-aca6-443f-8636-f3e5cb0db7fe', '{"orderId":"e670c7f5-731b-47b8-b539-93e8517b9ff2","submissionId":"eb7e7337-a70f-5efe-869e-9c5767b680e8","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":1}]}', NULL, 'e670c7f5-731b-47b8-b539-93e8517b9ff2'),
('15', '7bcba3ff-45c4-4e67-bd22-b39bbefa0d32', 'SUBMISSION_DATED', '1', '1798004939037', '7b71af8f-aca6-443f-8636-f3e5cb0db7fe', '{"orderId":"e670c7f5-731b-47b8-b539-93e8517b9ff2","submissionId":"eb7e7337-a70f-5efe-869e-9c5767b680e8","warehouseId":"main","departures":[{"items":[{"productId":"sencha","batchId":null,"quantity":3}],"short":false,"moment":{"earliestMs":1798004938459,"latestMs":1798004939037,"warehouse":{"atMs":1798004938883,"steadySinceMs":1798004938459,"fallbackMs":1798006138520}}},{"items":[{"productId":"sencha","batchId":null,"quantity":1}],"short":true,"moment":{"earliestMs":1798004938459,"latestMs":1798004939037,"warehouse":{"atMs":1798004938883,"steadySinceMs":1798004938459,"fallbackMs":1798006138520}}}]}', NULL, 'e670c7f5-731b-47b8-b539-93e8517b9ff2'),
('16', '822dac1f-59ed-4432-bb99-2f4584b7a07f', 'ORDER_ALLOCATED', '1', '1798004939037', '7b71af8f-aca6-443f-8636-f3e5cb0db7fe', '{"orderId":"e670c7f5-731b-47b8-b539-93e8517b9ff2","submissionId":"eb7e7337-a70f-5efe-869e-9c5767b680e8","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":3}]}', NULL, 'e670c7f5-731b-47b8-b539-93e8517b9ff2'),
('17', 'c013f733-83e0-46fe-977e-4d10e8c32448', 'ORDER_SHORTED', '1', '1798004939037', '6fc4ac69-14b4-4462-9944-9eab76e599a7', '{"orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","submissionId":"a7832cd5-4d3e-5291-8e5b-7d34d1176b84","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":1}]}', NULL, '95463b88-c83d-4f4f-a15a-3385de4bf5ad'),
('18', 'f2b7d61f-a679-46d6-9d5a-bd5af45a77de', 'SUBMISSION_DATED', '1', '1798004939037', '6fc4ac69-14b4-4462-9944-9eab76e599a7', '{"orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","submissionId":"a7832cd5-4d3e-5291-8e5b-7d34d1176b84","warehouseId":"main","departures":[{"items":[{"productId":"oolong","batchId":null,"quantity":3}],"short":false,"moment":{"earliestMs":1798004938732,"latestMs":1798004939037,"warehouse":{"atMs":1798004938883,"steadySinceMs":1798004938732,"fallbackMs":1798006138750}}},{"items":[{"productId":"oolong","batchId":null,"quantity":1}],"short":true,"moment":{"earliestMs":1798004938732,"latestMs":1798004939037,"warehouse":{"atMs":1798004938883,"steadySinceMs":1798004938732,"fallbackMs":1798006138750}}}]}', NULL, '95463b88-c83d-4f4f-a15a-3385de4bf5ad'),
('19', '66f481bd-2a39-48cf-b5ef-cfb874334860', 'ORDER_ALLOCATED', '1', '1798004939037', '6fc4ac69-14b4-4462-9944-9eab76e599a7', '{"orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","submissionId":"a7832cd5-4d3e-5291-8e5b-7d34d1176b84","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":3}]}', NULL, '95463b88-c83d-4f4f-a15a-3385de4bf5ad'),
('20', '8d88bc3a-3d0b-4192-978c-7ce9b967d280', 'ORDER_SHORTED', '1', '1798004939037', '082a2fc3-bac0-4f08-8c57-969ccad07c6f', '{"orderId":"7dce9fdc-0717-4934-90b2-cd1a1adba8fc","submissionId":"1ba3aec6-1fbc-5379-921b-89e38e2c5ddd","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":1}]}', NULL, '7dce9fdc-0717-4934-90b2-cd1a1adba8fc'),
('21', '55c2447a-0a1e-4582-b5c0-84cb89e817af', 'SUBMISSION_DATED', '1', '1798004939037', '082a2fc3-bac0-4f08-8c57-969ccad07c6f', '{"orderId":"7dce9fdc-0717-4934-90b2-cd1a1adba8fc","submissionId":"1ba3aec6-1fbc-5379-921b-89e38e2c5ddd","warehouseId":"main","departures":[{"items":[{"productId":"kettle","batchId":null,"quantity":3}],"short":false,"moment":{"earliestMs":1798004938827,"latestMs":1798004939037,"warehouse":{"atMs":1798004938883,"steadySinceMs":1798004938827,"fallbackMs":1798006138833}}},{"items":[{"productId":"kettle","batchId":null,"quantity":1}],"short":true,"moment":{"earliestMs":1798004938827,"latestMs":1798004939037,"warehouse":{"atMs":1798004938883,"steadySinceMs":1798004938827,"fallbackMs":1798006138833}}}]}', NULL, '7dce9fdc-0717-4934-90b2-cd1a1adba8fc'),
('22', '8ab38efd-c729-4cc6-953d-a6c4db033a76', 'ORDER_ALLOCATED', '1', '1798004939037', '082a2fc3-bac0-4f08-8c57-969ccad07c6f', '{"orderId":"7dce9fdc-0717-4934-90b2-cd1a1adba8fc","submissionId":"1ba3aec6-1fbc-5379-921b-89e38e2c5ddd","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":3}]}', NULL, '7dce9fdc-0717-4934-90b2-cd1a1adba8fc'),
('23', '413e0376-cda2-474e-8a6f-72a87da7bf05', 'STATUS_CURSOR_MOVED', '1', '1798004939051', 'b7fa7d4d-dc34-4805-be08-e2a22e8dcc8d', '{"warehouseId":"main","updatedAtMs":1798004938883}', NULL, NULL),
('24', 'c00674b7-ca22-481a-95b1-e8dbc6ebf63b', 'SUBMISSION_QUEUED', '1', '1798004939202', '6fc4ac69-14b4-4462-9944-9eab76e599a7', '{"orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","submissionId":"b7bc8839-9d49-5ac7-b252-00a4302cb6cd","warehouseId":"main","placedAtMs":1798004938627,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":1,"unitPrice":900,"batchId":"A-1","itemId":"assam"}]}', '95463b88-c83d-4f4f-a15a-3385de4bf5ad', '95463b88-c83d-4f4f-a15a-3385de4bf5ad'),
('25', '9bb7a1c3-0451-4ee5-b431-b4bc698b12d4', 'SUBMISSION_ATTEMPTED', '1', '1798004939239', '95463b88-c83d-4f4f-a15a-3385de4bf5ad', '{"orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","submissionId":"b7bc8839-9d49-5ac7-b252-00a4302cb6cd","warehouseId":"main"}', NULL, '95463b88-c83d-4f4f-a15a-3385de4bf5ad'),
('26', '191da828-ee0e-4a61-87be-2dbf1a4ffcc2', 'STATUS_POLL_REQUESTED', '1', '1798004939252', 'a7cf771a-7319-43f8-a0a4-dcbe970c1c6c', '{"warehouseId":"main","clockMs":1798004939149}', NULL, NULL),
('27', '21b71469-78fd-45d0-975b-326a37ebaf4e', 'ORDER_SUBMITTED', '1', '1798004939272', '95463b88-c83d-4f4f-a15a-3385de4bf5ad', '{"orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","submissionId":"b7bc8839-9d49-5ac7-b252-00a4302cb6cd","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":1}]}', NULL, '95463b88-c83d-4f4f-a15a-3385de4bf5ad'),
('28', 'ce5fa125-4005-4a4e-9e9e-dfc6d1c83ec4', 'STATUS_CURSOR_MOVED', '1', '1798004939295', 'f435a2cc-4245-4f84-bbaf-86169c438b9d', '{"warehouseId":"main","updatedAtMs":1798004939149}', NULL, NULL),
('29', '4f2262bc-84f5-4a1f-99f6-3b687e9aed6b', 'SUBMISSION_QUEUED', '1', '1798004939502', 'bb42662a-ab9a-4705-928d-9c529de42330', '{"orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","submissionId":"c825531f-4ead-58c4-bb8a-376acc5cf46e","warehouseId":"main","placedAtMs":1798004939330,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":4,"batchId":"A-1","itemId":"assam"}]}', '83b5b58e-e558-41fa-bc45-81ed073fe19c', '83b5b58e-e558-41fa-bc45-81ed073fe19c'),
('30', '0f1fe16f-6e96-464a-94c5-2b664d9253e1', 'SUBMISSION_ATTEMPTED', '1', '1798004939515', '83b5b58e-e558-41fa-bc45-81ed073fe19c', '{"orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","submissionId":"c825531f-4ead-58c4-bb8a-376acc5cf46e","warehouseId":"main"}', NULL, '83b5b58e-e558-41fa-bc45-81ed073fe19c'),
('31', '15905372-1b8d-4cde-bd4c-e844382a8d6e', 'SUBMISSION_DEFERRED', '1', '1798004939540', '83b5b58e-e558-41fa-bc45-81ed073fe19c', '{"orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","submissionId":"c825531f-4ead-58c4-bb8a-376acc5cf46e","warehouseId":"main","error":"The warehouse answered 500 to POST /order.","mayHaveArrived":true,"retryAtMs":1798004939790}', NULL, '83b5b58e-e558-41fa-bc45-81ed073fe19c'),
('32', 'c634a081-1234-41aa-9988-979142aa4d5b', 'SUBMISSION_RESUMED', '1', '1798004939792', '717cca62-1b2b-4cfe-a214-9e9d1b0f91ed', '{"orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","submissionId":"c825531f-4ead-58c4-bb8a-376acc5cf46e","warehouseId":"main"}', NULL, '83b5b58e-e558-41fa-bc45-81ed073fe19c'),
('33', '89e05d57-afe0-46fc-bb3c-f4959546bea7', 'SUBMISSION_ATTEMPTED', '1', '1798004939810', '83b5b58e-e558-41fa-bc45-81ed073fe19c', '{"orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","submissionId":"c825531f-4ead-58c4-bb8a-376acc5cf46e","warehouseId":"main"}', NULL, '83b5b58e-e558-41fa-bc45-81ed073fe19c'),
('34', '1d677d87-47db-4519-85ff-f22d6ece0207', 'SUBMISSION_REFUSED', '1', '1798004939826', '83b5b58e-e558-41fa-bc45-81ed073fe19c', '{"orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","submissionId":"c825531f-4ead-58c4-bb8a-376acc5cf46e","warehouseId":"main","reason":"The warehouse answered 422 to POST /order: No such street"}', NULL, '83b5b58e-e558-41fa-bc45-81ed073fe19c'),
('35', 'ee1a5231-8d39-4a9a-83fd-95fecda43eb3', 'SUBMISSION_REQUEUED', '1', '1798004939868', '6bf9af01-99b3-40e2-8074-f67ba950a1ae', '{"orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","submissionId":"c825531f-4ead-58c4-bb8a-376acc5cf46e","warehouseId":"main"}', NULL, '83b5b58e-e558-41fa-bc45-81ed073fe19c'),
('36', '1d73b4e5-64d4-4ce9-b6ec-9b1b4b0fa56f', 'SUBMISSION_ATTEMPTED', '1', '1798004939878', '83b5b58e-e558-41fa-bc45-81ed073fe19c', '{"orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","submissionId":"c825531f-4ead-58c4-bb8a-376acc5cf46e","warehouseId":"main"}', NULL, '83b5b58e-e558-41fa-bc45-81ed073fe19c'),
('37', 'b749d237-2f7b-4311-87cf-ff06baac9742', 'ORDER_SUBMITTED', '1', '1798004939895', '83b5b58e-e558-41fa-bc45-81ed073fe19c', '{"orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","submissionId":"c825531f-4ead-58c4-bb8a-376acc5cf46e","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":4}]}', NULL, '83b5b58e-e558-41fa-bc45-81ed073fe19c'),
('38', '59083a7d-8d4c-4c9f-8157-309e8b3b3a83', 'SUBMISSION_QUEUED', '1', '1798004940046', '5a488c02-a1c2-4be2-b209-1803fd6e11b1', '{"orderId":"9b7456cf-ec75-4d10-84d5-cd4f36761278","submissionId":"44156d94-89f1-59a3-af96-2e053736e520","warehouseId":"main","placedAtMs":1798004940006,"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batchId":null,"itemId":"rooibos"}]}', '9b7456cf-ec75-4d10-84d5-cd4f36761278', '9b7456cf-ec75-4d10-84d5-cd4f36761278'),
('39', '901a1ecb-ce33-416b-8970-f08ac681ab86', 'SUBMISSION_ATTEMPTED', '1', '1798004940060', '9b7456cf-ec75-4d10-84d5-cd4f36761278', '{"orderId":"9b7456cf-ec75-4d10-84d5-cd4f36761278","submissionId":"44156d94-89f1-59a3-af96-2e053736e520","warehouseId":"main"}', NULL, '9b7456cf-ec75-4d10-84d5-cd4f36761278'),
('40', '4abe9a0f-c87b-4986-a260-442e47c7925e', 'ORDER_SUBMITTED', '1', '1798004940082', '9b7456cf-ec75-4d10-84d5-cd4f36761278', '{"orderId":"9b7456cf-ec75-4d10-84d5-cd4f36761278","submissionId":"44156d94-89f1-59a3-af96-2e053736e520","warehouseId":"main","items":[{"productId":"rooibos","batchId":null,"quantity":4}]}', NULL, '9b7456cf-ec75-4d10-84d5-cd4f36761278'),
('41', '51c4b336-4ac9-4676-9460-ce0fd3b924da', 'SUBMISSION_CANCELLATION_REQUESTED', '1', '1798004940244', '6bdf5a88-0a35-4e4d-b281-ecf04c6ee95d', '{"orderId":"9b7456cf-ec75-4d10-84d5-cd4f36761278","submissionId":"44156d94-89f1-59a3-af96-2e053736e520","warehouseId":"main"}', NULL, '9b7456cf-ec75-4d10-84d5-cd4f36761278'),
('42', 'ac489006-de98-4306-8e5b-c60d3b6b55de', 'SUBMISSION_CANCELLED', '1', '1798004940271', '9b7456cf-ec75-4d10-84d5-cd4f36761278', '{"orderId":"9b7456cf-ec75-4d10-84d5-cd4f36761278","submissionId":"44156d94-89f1-59a3-af96-2e053736e520","warehouseId":"main","items":[{"productId":"rooibos","batchId":null,"quantity":4}],"by":"shop"}', NULL, '9b7456cf-ec75-4d10-84d5-cd4f36761278'),
('43', 'a076ef2a-55dc-4e51-a1a4-67cc5fb6f4e1', 'SUBMISSION_CANCELLATION_REQUESTED', '1', '1798004940347', '59001536-241a-421c-8377-f2f6103068bd', '{"orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","submissionId":"c825531f-4ead-58c4-bb8a-376acc5cf46e","warehouseId":"main"}', NULL, '83b5b58e-e558-41fa-bc45-81ed073fe19c'),
('44', '417242a8-1ff2-4f95-ac4a-c6ce0c5127cf', 'SUBMISSION_CANCELLATION_REFUSED', '1', '1798004940355', '83b5b58e-e558-41fa-bc45-81ed073fe19c', '{"orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","submissionId":"c825531f-4ead-58c4-bb8a-376acc5cf46e","warehouseId":"main","reason":"The warehouse says that it is too late."}', NULL, '83b5b58e-e558-41fa-bc45-81ed073fe19c'),
('45', '7ced0cc7-772b-4741-a5d9-740a2d32ac02', 'STATUS_POLL_REQUESTED', '1', '1798004940508', 'f83a1b31-f634-4079-a544-959cf1cb6757', '{"warehouseId":"main","clockMs":1798004940406}', NULL, NULL),
('46', '0fb58cf5-1dd5-42bb-8397-0cbd4f9adbeb', 'ORDER_SHIPPED', '1', '1798004940519', 'd3486ba6-93a9-413c-a292-9ced8eb6ccca', '{"orderId":"e670c7f5-731b-47b8-b539-93e8517b9ff2","submissionId":"eb7e7337-a70f-5efe-869e-9c5767b680e8","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":3}]}', NULL, 'e670c7f5-731b-47b8-b539-93e8517b9ff2'),
('47', '55f35f92-d51f-493b-a6f7-2b04124a7f4e', 'ORDER_SHIPPED', '1', '1798004940519', '7fc32c92-4ac7-404e-a9d7-b9a8843b92dd', '{"orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","submissionId":"a7832cd5-4d3e-5291-8e5b-7d34d1176b84","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":3}]}', NULL, '95463b88-c83d-4f4f-a15a-3385de4bf5ad'),
('48', '9a816262-64e4-44ab-84a8-33ec829aded9', 'ORDER_SHIPPED', '1', '1798004940519', '5bad9b18-7fdf-486d-9ae6-6ca0283117a7', '{"orderId":"7dce9fdc-0717-4934-90b2-cd1a1adba8fc","submissionId":"1ba3aec6-1fbc-5379-921b-89e38e2c5ddd","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":3}]}', NULL, '7dce9fdc-0717-4934-90b2-cd1a1adba8fc'),
('49', '82e1b504-8f5d-47fd-b131-d361cb1eece1', 'SUBMISSION_DATED', '1', '1798004940519', 'd7ae5715-0db3-4797-a469-648b286ad8a9', '{"orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","submissionId":"b7bc8839-9d49-5ac7-b252-00a4302cb6cd","warehouseId":"main","departures":[{"items":[{"productId":"assam","batchId":"A-1","quantity":1}],"short":false,"moment":{"earliestMs":1798004939239,"latestMs":1798004940519,"warehouse":{"atMs":1798004940335,"steadySinceMs":1798004939239,"fallbackMs":1798006139272}}}]}', NULL, '95463b88-c83d-4f4f-a15a-3385de4bf5ad'),
('50', 'bfe15128-dc4a-47e2-93e1-17b812de039b', 'ORDER_ALLOCATED', '1', '1798004940519', 'd7ae5715-0db3-4797-a469-648b286ad8a9', '{"orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","submissionId":"b7bc8839-9d49-5ac7-b252-00a4302cb6cd","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":1}]}', NULL, '95463b88-c83d-4f4f-a15a-3385de4bf5ad'),
('51', 'f60b54dd-65eb-49ca-8154-650ad88bacee', 'ORDER_SHIPPED', '1', '1798004940519', 'd7ae5715-0db3-4797-a469-648b286ad8a9', '{"orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","submissionId":"b7bc8839-9d49-5ac7-b252-00a4302cb6cd","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":1}]}', NULL, '95463b88-c83d-4f4f-a15a-3385de4bf5ad'),
('52', '32efb8a1-c16d-46eb-8e1c-105a3bd830b3', 'SUBMISSION_DATED', '1', '1798004940519', 'b4cf8ee7-225f-45c6-a59f-ca52dec0c57a', '{"orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","submissionId":"c825531f-4ead-58c4-bb8a-376acc5cf46e","warehouseId":"main","departures":[{"items":[{"productId":"assam","batchId":"A-1","quantity":4}],"short":false,"moment":{"earliestMs":1798004939515,"latestMs":1798004940519,"warehouse":{"atMs":1798004940335,"steadySinceMs":1798004939515,"fallbackMs":1798006139895}}}]}', NULL, '83b5b58e-e558-41fa-bc45-81ed073fe19c'),
('53', 'dbfc9a96-f7b8-4b8f-94cd-021522cf618e', 'ORDER_ALLOCATED', '1', '1798004940519', 'b4cf8ee7-225f-45c6-a59f-ca52dec0c57a', '{"orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","submissionId":"c825531f-4ead-58c4-bb8a-376acc5cf46e","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":4}]}', NULL, '83b5b58e-e558-41fa-bc45-81ed073fe19c'),
('54', 'b151be0e-d5d0-47d8-a7fc-f6010257619d', 'ORDER_SHIPPED', '1', '1798004940519', 'b4cf8ee7-225f-45c6-a59f-ca52dec0c57a', '{"orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","submissionId":"c825531f-4ead-58c4-bb8a-376acc5cf46e","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":4}]}', NULL, '83b5b58e-e558-41fa-bc45-81ed073fe19c'),
('55', '5badba82-5fce-49b9-93c8-74e40af022ed', 'STATUS_CURSOR_MOVED', '1', '1798004940524', 'baf9f503-2b3b-44cf-b2ce-74fa729ae234', '{"warehouseId":"main","updatedAtMs":1798004940393}', NULL, NULL),
('56', '6b746621-09cc-4c8b-84fd-9dfd67d2f62c', 'SUBMISSION_QUEUED', '1', '1798004940647', 'a49f05bf-4fd2-4916-8cdd-fa62ca1cb8d4', '{"orderId":"25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496","submissionId":"6a3e0770-8bb3-50ba-8920-9a4ea2616621","warehouseId":"annex","placedAtMs":1798004940627,"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batchId":null,"itemId":"caddy"}]}', '25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496', '25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496'),
('57', '7fe478e6-31cd-42a8-9143-de9286101141', 'SUBMISSION_ATTEMPTED', '1', '1798004940658', '25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496', '{"orderId":"25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496","submissionId":"6a3e0770-8bb3-50ba-8920-9a4ea2616621","warehouseId":"annex"}', NULL, '25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496'),
('58', '4fa24075-2be8-4aea-96fa-88142c3d2906', 'ORDER_SUBMITTED', '1', '1798004940677', '25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496', '{"orderId":"25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496","submissionId":"6a3e0770-8bb3-50ba-8920-9a4ea2616621","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, '25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496'),
('59', '084b5992-72e3-4a14-8041-7409d89fc988', 'SUBMISSION_DATED', '1', '1798004940723', 'f6a43d25-0ffd-4881-a398-f10175804ff5', '{"orderId":"25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496","submissionId":"6a3e0770-8bb3-50ba-8920-9a4ea2616621","warehouseId":"annex","departures":[{"items":[{"productId":"caddy","batchId":null,"quantity":4}],"short":false,"moment":{"earliestMs":1798004940658,"latestMs":1798004940723,"warehouse":null}}]}', NULL, '25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496'),
('60', 'e2d54adf-d72f-4ec3-ba2d-873ab5e662e0', 'ORDER_ALLOCATED', '1', '1798004940723', 'f6a43d25-0ffd-4881-a398-f10175804ff5', '{"orderId":"25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496","submissionId":"6a3e0770-8bb3-50ba-8920-9a4ea2616621","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, '25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496'),
('61', 'e6528613-93ba-46a3-84c9-5749842625de', 'ORDER_SHIPPED', '1', '1798004940723', 'f6a43d25-0ffd-4881-a398-f10175804ff5', '{"orderId":"25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496","submissionId":"6a3e0770-8bb3-50ba-8920-9a4ea2616621","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, '25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496'),
('62', '2bb910c3-0631-4afe-bf67-81ecca1cc8fa', 'ORDER_FILE_REMOVAL_QUEUED', '1', '1798004940859', 'f73df2a7-530d-4b22-b463-78adb151088f', '{"submissionId":"6a3e0770-8bb3-50ba-8920-9a4ea2616621","warehouseId":"annex"}', NULL, NULL),
('63', '1a5a3a22-01ed-4b07-948d-9538e9fecf55', 'ERASURE_TAKEN_ON', '1', '1798004940859', 'f73df2a7-530d-4b22-b463-78adb151088f', '{"erasureId":"f73df2a7-530d-4b22-b463-78adb151088f","owner":"customer:cy","requestedAtMs":1798004940763}', NULL, NULL),
('64', '078f1848-c290-42b7-8b3e-bb2068e8597d', 'ORDER_FILE_REMOVED', '1', '1798004940892', 'a9d63a4f-bb2a-437e-83cb-4452bfc97060', '{"submissionId":"6a3e0770-8bb3-50ba-8920-9a4ea2616621","warehouseId":"annex"}', NULL, NULL),
('65', '07272bf3-641e-46d9-b98a-01a16744e3bc', 'ERASURE_CONFIRMED', '1', '1798004940901', 'f73df2a7-530d-4b22-b463-78adb151088f', '{"erasureId":"f73df2a7-530d-4b22-b463-78adb151088f","owner":"customer:cy"}', NULL, NULL),
('66', '5c2a47af-52c0-48ce-8821-11a232f85c11', 'SUBMISSION_QUEUED', '1', '1798004941306', '0cbb46b9-5fc9-49b0-b676-71e4af6904c7', '{"orderId":"99c1c616-9985-4440-b82a-f6223742ac48","submissionId":"34f23811-2bd9-53f9-b499-dd31479a7390","warehouseId":"main","placedAtMs":1798004941177,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batchId":"A-1","itemId":"assam"}]}', '99c1c616-9985-4440-b82a-f6223742ac48', '99c1c616-9985-4440-b82a-f6223742ac48'),
('67', '05c9a01d-810a-4f36-9340-f3fdd6360384', 'SUBMISSION_ATTEMPTED', '1', '1798004941315', '99c1c616-9985-4440-b82a-f6223742ac48', '{"orderId":"99c1c616-9985-4440-b82a-f6223742ac48","submissionId":"34f23811-2bd9-53f9-b499-dd31479a7390","warehouseId":"main"}', NULL, '99c1c616-9985-4440-b82a-f6223742ac48'),
('68', '45871e35-086c-46b1-932e-68aa088f7a5d', 'ORDER_SUBMITTED', '1', '1798004941337', '99c1c616-9985-4440-b82a-f6223742ac48', '{"orderId":"99c1c616-9985-4440-b82a-f6223742ac48","submissionId":"34f23811-2bd9-53f9-b499-dd31479a7390","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":2}]}', NULL, '99c1c616-9985-4440-b82a-f6223742ac48'),
('69', 'be7decfe-2bee-4f09-b5e1-404d956ec80e', 'SUBMISSION_CANCELLATION_REQUESTED', '1', '1798004941500', 'c07df234-864a-47eb-b9cd-e0c41baaa6e2', '{"orderId":"99c1c616-9985-4440-b82a-f6223742ac48","submissionId":"34f23811-2bd9-53f9-b499-dd31479a7390","warehouseId":"main"}', NULL, '99c1c616-9985-4440-b82a-f6223742ac48'),
('70', '655c1f34-1fe8-443a-ad04-8453c421e7cd', 'SUBMISSION_CANCELLED', '1', '1798004941506', '99c1c616-9985-4440-b82a-f6223742ac48', '{"orderId":"99c1c616-9985-4440-b82a-f6223742ac48","submissionId":"34f23811-2bd9-53f9-b499-dd31479a7390","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":2}],"by":"shop"}', NULL, '99c1c616-9985-4440-b82a-f6223742ac48'),
('71', 'e498d094-294f-4145-83df-283abb32a498', 'SUBMISSION_QUEUED', '1', '1798004941774', '080e561a-8c0e-450a-963b-43f0d02a252f', '{"orderId":"a0711c5c-822e-4efd-9a12-95e97e6f10d1","submissionId":"b222dd13-8206-5d16-bdcc-b364bd91a449","warehouseId":"main","placedAtMs":1798004941639,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batchId":"A-1","itemId":"assam"}]}', 'a0711c5c-822e-4efd-9a12-95e97e6f10d1', 'a0711c5c-822e-4efd-9a12-95e97e6f10d1'),
('72', '11bef797-48bc-4267-8a40-074d6dd4b0bf', 'SUBMISSION_ATTEMPTED', '1', '1798004941780', 'a0711c5c-822e-4efd-9a12-95e97e6f10d1', '{"orderId":"a0711c5c-822e-4efd-9a12-95e97e6f10d1","submissionId":"b222dd13-8206-5d16-bdcc-b364bd91a449","warehouseId":"main"}', NULL, 'a0711c5c-822e-4efd-9a12-95e97e6f10d1'),
('73', 'f65752bc-98e3-4cdf-b21d-79697d39b674', 'ORDER_SUBMITTED', '1', '1798004941788', 'a0711c5c-822e-4efd-9a12-95e97e6f10d1', '{"orderId":"a0711c5c-822e-4efd-9a12-95e97e6f10d1","submissionId":"b222dd13-8206-5d16-bdcc-b364bd91a449","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":2}]}', NULL, 'a0711c5c-822e-4efd-9a12-95e97e6f10d1'),
('74', '726cc886-9fed-4b6a-a956-3fcc90b15423', 'SUBMISSION_QUEUED', '1', '1798004942209', 'cd38396c-f35c-43f1-87d6-6ab49894590d', '{"orderId":"b40d12fb-c85a-4d70-a67c-fa987e0eb8b1","submissionId":"99f67159-6872-5a83-8095-8ac2cb13b6c0","warehouseId":"main","placedAtMs":1798004942141,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batchId":"A-1","itemId":"assam"}]}', 'b40d12fb-c85a-4d70-a67c-fa987e0eb8b1', 'b40d12fb-c85a-4d70-a67c-fa987e0eb8b1'),
('75', '6c2d005a-9595-4be3-9c75-e56acee25bbb', 'SUBMISSION_ATTEMPTED', '1', '1798004942213', 'b40d12fb-c85a-4d70-a67c-fa987e0eb8b1', '{"orderId":"b40d12fb-c85a-4d70-a67c-fa987e0eb8b1","submissionId":"99f67159-6872-5a83-8095-8ac2cb13b6c0","warehouseId":"main"}', NULL, 'b40d12fb-c85a-4d70-a67c-fa987e0eb8b1'),
('76', '0df27191-48f3-4582-baaf-4d3c47ceb3e9', 'ORDER_SUBMITTED', '1', '1798004942219', 'b40d12fb-c85a-4d70-a67c-fa987e0eb8b1', '{"orderId":"b40d12fb-c85a-4d70-a67c-fa987e0eb8b1","submissionId":"99f67159-6872-5a83-8095-8ac2cb13b6c0","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":2}]}', NULL, 'b40d12fb-c85a-4d70-a67c-fa987e0eb8b1'),
('77', '1377003c-4d68-4d63-9030-10825b077684', 'SUBMISSION_QUEUED', '1', '1798004942310', '5ab5c008-66d2-41d4-8c53-2da46123e3f4', '{"orderId":"881b949a-174c-4dec-ba7a-fe155ffe83ef","submissionId":"285d4021-1af8-521a-becd-889fc4a5d16e","warehouseId":"main","placedAtMs":1798004942238,"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batchId":null,"itemId":"rooibos"}]}', '881b949a-174c-4dec-ba7a-fe155ffe83ef', '881b949a-174c-4dec-ba7a-fe155ffe83ef'),
('78', 'df5624c5-61e7-4845-a3ef-cb20806fb6d4', 'SUBMISSION_ATTEMPTED', '1', '1798004942316', '881b949a-174c-4dec-ba7a-fe155ffe83ef', '{"orderId":"881b949a-174c-4dec-ba7a-fe155ffe83ef","submissionId":"285d4021-1af8-521a-becd-889fc4a5d16e","warehouseId":"main"}', NULL, '881b949a-174c-4dec-ba7a-fe155ffe83ef'),
('79', '8fcd4d1b-7e3c-43e7-9a64-b26715238569', 'SUBMISSION_REFUSED', '1', '1798004942322', '881b949a-174c-4dec-ba7a-fe155ffe83ef', '{"orderId":"881b949a-174c-4dec-ba7a-fe155ffe83ef","submissionId":"285d4021-1af8-521a-becd-889fc4a5d16e","warehouseId":"main","reason":"The warehouse answered 422 to POST /order: No such street"}', NULL, '881b949a-174c-4dec-ba7a-fe155ffe83ef'),
('80', 'cb05a0fc-3016-41aa-8e81-e062eebf7d3c', 'SUBMISSION_QUEUED', '1', '1798004942418', 'a98c0414-db76-4847-a0e1-91cf4154aa55', '{"orderId":"ca24e4d7-9dab-4dad-841d-10e729e6756f","submissionId":"182de966-3e1c-5cc0-86a7-aceed6f43c78","warehouseId":"annex","placedAtMs":1798004942385,"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batchId":null,"itemId":"caddy"}]}', 'ca24e4d7-9dab-4dad-841d-10e729e6756f', 'ca24e4d7-9dab-4dad-841d-10e729e6756f'),
('81', '585403f0-3b9c-4709-8ba1-a6194fc14b4f', 'SUBMISSION_ATTEMPTED', '1', '1798004942426', 'ca24e4d7-9dab-4dad-841d-10e729e6756f', '{"orderId":"ca24e4d7-9dab-4dad-841d-10e729e6756f","submissionId":"182de966-3e1c-5cc0-86a7-aceed6f43c78","warehouseId":"annex"}', NULL, 'ca24e4d7-9dab-4dad-841d-10e729e6756f'),
('82', '965f3fc7-49e2-486b-bc3d-3cde50efba12', 'ORDER_SUBMITTED', '1', '1798004942451', 'ca24e4d7-9dab-4dad-841d-10e729e6756f', '{"orderId":"ca24e4d7-9dab-4dad-841d-10e729e6756f","submissionId":"182de966-3e1c-5cc0-86a7-aceed6f43c78","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, 'ca24e4d7-9dab-4dad-841d-10e729e6756f'),
('83', 'f3cacc6a-ad76-4ccb-9a5f-65ed022ccdfc', 'STATUS_POLL_REQUESTED', '1', '1798004942695', 'aa202f64-5cfc-41f2-b01e-f9eb49670837', '{"warehouseId":"main","clockMs":1798004942592}', NULL, NULL),
('84', '9502e685-807f-458e-ae2b-747f13443673', 'STATUS_CURSOR_MOVED', '1', '1798004942706', '523f3e53-342b-452e-a890-c2ebdd46fc74', '{"warehouseId":"main","updatedAtMs":1798004942218}', NULL, NULL);
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('commerce', '227', 'ccb2f266-4e76-41a2-9eb6-d3ab7c209446'),
('warehouse-sync', '41', 'bef1ad7b-c0a8-4bef-99ab-1793310f6b2c');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-23 05:48:45.036842');
INSERT INTO public.pace OVERRIDING SYSTEM VALUE VALUES
('annex', '{"inFlight":0,"cooling":[],"pausedUntilMs":0}'),
('main', '{"inFlight":0,"cooling":[],"pausedUntilMs":0}');
INSERT INTO public.personal_data OVERRIDING SYSTEM VALUE VALUES
('7dce9fdc-0717-4934-90b2-cd1a1adba8fc', E'{"id":"7dce9fdc-0717-4934-90b2-cd1a1adba8fc","owner":"customer:bo","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:bo'),
('83b5b58e-e558-41fa-bc45-81ed073fe19c', E'{"id":"83b5b58e-e558-41fa-bc45-81ed073fe19c","owner":"customer:bo","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:bo'),
('881b949a-174c-4dec-ba7a-fe155ffe83ef', E'{"id":"881b949a-174c-4dec-ba7a-fe155ffe83ef","owner":"customer:ann","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:ann'),
('95463b88-c83d-4f4f-a15a-3385de4bf5ad', E'{"id":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","owner":"customer:bo","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:bo'),
('99c1c616-9985-4440-b82a-f6223742ac48', E'{"id":"99c1c616-9985-4440-b82a-f6223742ac48","owner":"customer:di","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"},"notes":"A present"}}', 'customer:di'),
('9b7456cf-ec75-4d10-84d5-cd4f36761278', E'{"id":"9b7456cf-ec75-4d10-84d5-cd4f36761278","owner":"customer:ann","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:ann'),
('a0711c5c-822e-4efd-9a12-95e97e6f10d1', E'{"id":"a0711c5c-822e-4efd-9a12-95e97e6f10d1","owner":"customer:di","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"},"notes":"A present"}}', 'customer:di'),
('b40d12fb-c85a-4d70-a67c-fa987e0eb8b1', E'{"id":"b40d12fb-c85a-4d70-a67c-fa987e0eb8b1","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'guest:EeWU9IGVjBDjAV0L8ER6Iv'),
('ca24e4d7-9dab-4dad-841d-10e729e6756f', E'{"id":"ca24e4d7-9dab-4dad-841d-10e729e6756f","owner":"customer:bo","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:bo'),
('e670c7f5-731b-47b8-b539-93e8517b9ff2', E'{"id":"e670c7f5-731b-47b8-b539-93e8517b9ff2","owner":"customer:ann","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"},"notes":"Ring twice"}}', 'customer:ann');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-23 05:48:45.090938');
INSERT INTO read_model.orders OVERRIDING SYSTEM VALUE VALUES
('25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496', '{"submissionIds":["6a3e0770-8bb3-50ba-8920-9a4ea2616621"]}'),
('7dce9fdc-0717-4934-90b2-cd1a1adba8fc', '{"submissionIds":["1ba3aec6-1fbc-5379-921b-89e38e2c5ddd"]}'),
('83b5b58e-e558-41fa-bc45-81ed073fe19c', '{"submissionIds":["c825531f-4ead-58c4-bb8a-376acc5cf46e"]}'),
('881b949a-174c-4dec-ba7a-fe155ffe83ef', '{"submissionIds":["285d4021-1af8-521a-becd-889fc4a5d16e"]}'),
('95463b88-c83d-4f4f-a15a-3385de4bf5ad', '{"submissionIds":["a7832cd5-4d3e-5291-8e5b-7d34d1176b84","b7bc8839-9d49-5ac7-b252-00a4302cb6cd"]}'),
('99c1c616-9985-4440-b82a-f6223742ac48', '{"submissionIds":["34f23811-2bd9-53f9-b499-dd31479a7390"]}'),
('9b7456cf-ec75-4d10-84d5-cd4f36761278', '{"submissionIds":["44156d94-89f1-59a3-af96-2e053736e520"]}'),
('a0711c5c-822e-4efd-9a12-95e97e6f10d1', '{"submissionIds":["b222dd13-8206-5d16-bdcc-b364bd91a449"]}'),
('b40d12fb-c85a-4d70-a67c-fa987e0eb8b1', '{"submissionIds":["99f67159-6872-5a83-8095-8ac2cb13b6c0"]}'),
('ca24e4d7-9dab-4dad-841d-10e729e6756f', '{"submissionIds":["182de966-3e1c-5cc0-86a7-aceed6f43c78"]}'),
('e670c7f5-731b-47b8-b539-93e8517b9ff2', '{"submissionIds":["eb7e7337-a70f-5efe-869e-9c5767b680e8"]}');
INSERT INTO read_model.status_feeds OVERRIDING SYSTEM VALUE VALUES
('main', '{"cursorMs":1798004942218,"clockMs":1798004942592,"clockWentBackAtMs":0,"pollsRequested":7}');
INSERT INTO read_model.submissions OVERRIDING SYSTEM VALUE VALUES
('182de966-3e1c-5cc0-86a7-aceed6f43c78', '{"orderId":"ca24e4d7-9dab-4dad-841d-10e729e6756f","submissionId":"182de966-3e1c-5cc0-86a7-aceed6f43c78","warehouseId":"annex","placedAtMs":1798004942385,"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batchId":null,"itemId":"caddy"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":80,"status":"submitted","firstAttemptAtMs":1798004942426,"acceptedAtMs":1798004942451,"dated":false,"shortages":[],"cancelling":false}', '80', NULL, 'annex', 'annex', 'annex', 'open', '1798004942385', NULL, NULL),
('1ba3aec6-1fbc-5379-921b-89e38e2c5ddd', '{"orderId":"7dce9fdc-0717-4934-90b2-cd1a1adba8fc","submissionId":"1ba3aec6-1fbc-5379-921b-89e38e2c5ddd","warehouseId":"main","placedAtMs":1798004938803,"items":[{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","quantity":4,"batchId":null,"itemId":"kettle"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":10,"status":"shipped","firstAttemptAtMs":1798004938827,"acceptedAtMs":1798004938833,"dated":true,"shortages":[{"productId":"kettle","batchId":null,"quantity":1}],"cancelling":false}', '10', NULL, NULL, NULL, 'main', NULL, '1798004938803', NULL, NULL),
('285d4021-1af8-521a-becd-889fc4a5d16e', '{"orderId":"881b949a-174c-4dec-ba7a-fe155ffe83ef","submissionId":"285d4021-1af8-521a-becd-889fc4a5d16e","warehouseId":"main","placedAtMs":1798004942238,"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batchId":null,"itemId":"rooibos"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":{"message":"The warehouse answered 422 to POST /order: No such street","atMs":1798004942322},"sequence":77,"status":"refused","firstAttemptAtMs":1798004942316,"acceptedAtMs":null,"dated":false,"shortages":[],"cancelling":false}', '77', NULL, 'main', NULL, 'main', 'refused', '1798004942238', '1798004942322', NULL),
('34f23811-2bd9-53f9-b499-dd31479a7390', '{"orderId":"99c1c616-9985-4440-b82a-f6223742ac48","submissionId":"34f23811-2bd9-53f9-b499-dd31479a7390","warehouseId":"main","placedAtMs":1798004941177,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batchId":"A-1","itemId":"assam"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":66,"status":"cancelled","firstAttemptAtMs":1798004941315,"acceptedAtMs":1798004941337,"dated":false,"shortages":[],"cancelling":false}', '66', NULL, NULL, NULL, 'main', NULL, '1798004941177', NULL, NULL),
('44156d94-89f1-59a3-af96-2e053736e520', '{"orderId":"9b7456cf-ec75-4d10-84d5-cd4f36761278","submissionId":"44156d94-89f1-59a3-af96-2e053736e520","warehouseId":"main","placedAtMs":1798004940006,"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batchId":null,"itemId":"rooibos"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":38,"status":"cancelled","firstAttemptAtMs":1798004940060,"acceptedAtMs":1798004940082,"dated":false,"shortages":[],"cancelling":false}', '38', NULL, NULL, NULL, 'main', NULL, '1798004940006', NULL, NULL),
('6a3e0770-8bb3-50ba-8920-9a4ea2616621', '{"orderId":"25a3d4e7-4f88-4bbd-adfd-d0b0d7bf7496","submissionId":"6a3e0770-8bb3-50ba-8920-9a4ea2616621","warehouseId":"annex","placedAtMs":1798004940627,"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batchId":null,"itemId":"caddy"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":56,"status":"shipped","firstAttemptAtMs":1798004940658,"acceptedAtMs":1798004940677,"dated":true,"shortages":[],"cancelling":false}', '56', NULL, NULL, NULL, 'annex', NULL, '1798004940627', NULL, NULL),
('99f67159-6872-5a83-8095-8ac2cb13b6c0', '{"orderId":"b40d12fb-c85a-4d70-a67c-fa987e0eb8b1","submissionId":"99f67159-6872-5a83-8095-8ac2cb13b6c0","warehouseId":"main","placedAtMs":1798004942141,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batchId":"A-1","itemId":"assam"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":74,"status":"submitted","firstAttemptAtMs":1798004942213,"acceptedAtMs":1798004942219,"dated":false,"shortages":[],"cancelling":false}', '74', NULL, 'main', 'main', 'main', 'open', '1798004942141', NULL, NULL),
('a7832cd5-4d3e-5291-8e5b-7d34d1176b84', '{"orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","submissionId":"a7832cd5-4d3e-5291-8e5b-7d34d1176b84","warehouseId":"main","placedAtMs":1798004938627,"items":[{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","quantity":4,"batchId":null,"itemId":"oolong"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":7,"status":"shipped","firstAttemptAtMs":1798004938732,"acceptedAtMs":1798004938750,"dated":true,"shortages":[{"productId":"oolong","batchId":null,"quantity":1}],"cancelling":false}', '7', NULL, NULL, NULL, 'main', NULL, '1798004938627', NULL, NULL),
('b222dd13-8206-5d16-bdcc-b364bd91a449', '{"orderId":"a0711c5c-822e-4efd-9a12-95e97e6f10d1","submissionId":"b222dd13-8206-5d16-bdcc-b364bd91a449","warehouseId":"main","placedAtMs":1798004941639,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batchId":"A-1","itemId":"assam"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":71,"status":"submitted","firstAttemptAtMs":1798004941780,"acceptedAtMs":1798004941788,"dated":false,"shortages":[],"cancelling":false}', '71', NULL, 'main', 'main', 'main', 'open', '1798004941639', NULL, NULL),
('b7bc8839-9d49-5ac7-b252-00a4302cb6cd', '{"orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","submissionId":"b7bc8839-9d49-5ac7-b252-00a4302cb6cd","warehouseId":"main","placedAtMs":1798004938627,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":1,"unitPrice":900,"batchId":"A-1","itemId":"assam"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":24,"status":"shipped","firstAttemptAtMs":1798004939239,"acceptedAtMs":1798004939272,"dated":true,"shortages":[],"cancelling":false}', '24', NULL, NULL, NULL, 'main', NULL, '1798004938627', NULL, NULL),
('c825531f-4ead-58c4-bb8a-376acc5cf46e', '{"orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","submissionId":"c825531f-4ead-58c4-bb8a-376acc5cf46e","warehouseId":"main","placedAtMs":1798004939330,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":4,"batchId":"A-1","itemId":"assam"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":29,"status":"shipped","firstAttemptAtMs":1798004939515,"acceptedAtMs":1798004939895,"dated":true,"shortages":[],"cancelling":false}', '29', NULL, NULL, NULL, 'main', NULL, '1798004939330', NULL, NULL),
('eb7e7337-a70f-5efe-869e-9c5767b680e8', '{"orderId":"e670c7f5-731b-47b8-b539-93e8517b9ff2","submissionId":"eb7e7337-a70f-5efe-869e-9c5767b680e8","warehouseId":"main","placedAtMs":1798004937897,"items":[{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","quantity":4,"batchId":null,"itemId":"sencha"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":4,"status":"shipped","firstAttemptAtMs":1798004938459,"acceptedAtMs":1798004938520,"dated":true,"shortages":[{"productId":"sencha","batchId":null,"quantity":1}],"cancelling":false}', '4', NULL, NULL, NULL, 'main', NULL, '1798004937897', NULL, NULL);
SELECT setval('public.migrations_id_seq', 1);
SELECT setval('public.service_migrations_id_seq', 1);
