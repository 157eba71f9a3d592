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
('1', '9d809504-5661-4a6f-9b1e-46ed59027e6a', 'STATUS_POLL_REQUESTED', '1', '1798003143446', '5fd41926-d437-4239-a003-c55ecf81abb8', '{"warehouseId":"main","clockMs":1798003143304}', NULL, NULL),
('2', '64eefcff-6760-4398-890b-e67fef625028', 'STATUS_POLL_REQUESTED', '1', '1798003144131', '271bb068-a54b-4a04-a707-f877673e5603', '{"warehouseId":"main","clockMs":1798003144017}', NULL, NULL),
('3', '17a35b4d-0b6a-4504-bcfc-34cd9fb9fb3b', 'STATUS_POLL_REQUESTED', '1', '1798003144756', '31f61c9f-b8c8-4135-b528-979ac273cbf6', '{"warehouseId":"main","clockMs":1798003144712}', NULL, NULL),
('4', 'cecd3807-025b-45e0-b592-ea4963975cb3', 'SUBMISSION_QUEUED', '1', '1798003149832', 'dee4bc43-d8f3-4e28-b5c4-ad0a5ed96bc9', '{"orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","submissionId":"38e05e84-818f-5419-808d-164ebcdbed46","warehouseId":"main","placedAtMs":1798003149760,"items":[{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","quantity":4,"batchId":null,"itemId":"sencha"}]}', '029fa70d-b38d-4aa8-aaaf-912c6f5788e0', '029fa70d-b38d-4aa8-aaaf-912c6f5788e0'),
('5', 'c050d431-8669-4132-909b-ec0a74b03879', 'SUBMISSION_ATTEMPTED', '1', '1798003149858', '029fa70d-b38d-4aa8-aaaf-912c6f5788e0', '{"orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","submissionId":"38e05e84-818f-5419-808d-164ebcdbed46","warehouseId":"main"}', NULL, '029fa70d-b38d-4aa8-aaaf-912c6f5788e0'),
('6', 'efeb9d0b-9dce-45b9-a0c5-9ff19f90ecff', 'ORDER_SUBMITTED', '1', '1798003149943', '029fa70d-b38d-4aa8-aaaf-912c6f5788e0', '{"orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","submissionId":"38e05e84-818f-5419-808d-164ebcdbed46","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":4}]}', NULL, '029fa70d-b38d-4aa8-aaaf-912c6f5788e0'),
('7', '00387d04-d71a-42c9-8c34-91dc302e603b', 'SUBMISSION_QUEUED', '1', '1798003150131', 'ef4a31b9-ce0c-4106-b949-32e8525f694a', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","submissionId":"8bb520cb-70ca-5c12-a13a-8ced76ff4cbb","warehouseId":"main","placedAtMs":1798003150107,"items":[{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","quantity":4,"batchId":null,"itemId":"oolong"}]}', 'b4dc5d28-08a0-4a95-93fe-620163925bec', 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('8', 'fea0490b-af6d-4028-81dc-f054004494c5', 'SUBMISSION_ATTEMPTED', '1', '1798003150147', 'b4dc5d28-08a0-4a95-93fe-620163925bec', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","submissionId":"8bb520cb-70ca-5c12-a13a-8ced76ff4cbb","warehouseId":"main"}', NULL, 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('9', '40abce11-9e74-4950-be65-6f857325244c', 'ORDER_SUBMITTED', '1', '1798003150168', 'b4dc5d28-08a0-4a95-93fe-620163925bec', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","submissionId":"8bb520cb-70ca-5c12-a13a-8ced76ff4cbb","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":4}]}', NULL, 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('10', '4f1140b7-85ad-4817-b0d9-85dda5b6a755', 'SUBMISSION_QUEUED', '1', '1798003150230', '45830fd4-fc0f-4be2-82bb-a41d01faacb7', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","submissionId":"ab23d526-5394-51ca-b8a0-b61f991260dc","warehouseId":"main","placedAtMs":1798003150215,"items":[{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","quantity":4,"batchId":null,"itemId":"kettle"}]}', 'b3cf9078-81b4-41df-a7fa-6279738e4ec6', 'b3cf9078-81b4-41df-a7fa-6279738e4ec6'),
('11', '1ea12471-3360-4872-9be8-cb57b8338eb4', 'SUBMISSION_ATTEMPTED', '1', '1798003150245', 'b3cf9078-81b4-41df-a7fa-6279738e4ec6', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","submissionId":"ab23d526-5394-51ca-b8a0-b61f991260dc","warehouseId":"main"}', NULL, 'b3cf9078-81b4-41df-a7fa-6279738e4ec6'),
('12', '32b35319-7aaa-4307-adb7-a595e193455c', 'ORDER_SUBMITTED', '1', '1798003150263', 'b3cf9078-81b4-41df-a7fa-6279738e4ec6', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","submissionId":"ab23d526-5394-51ca-b8a0-b61f991260dc","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":4}]}', NULL, 'b3cf9078-81b4-41df-a7fa-6279738e4ec6'),
('13', '007c7c29-51e4-4e37-9e63-476d957220cb', 'STATUS_POLL_REQUESTED', '1', '1798003150450', '0b740b81-eb77-497b-8cfe-5e6e313c950e', '{"warehouseId":"main","clockMs":1798003150347}', NULL, NULL),
('14', 'cc5decd1-b51f-4a09-a1fc-bfe167d04fb5', 'ORDER_SHORTED', '1', '1798003150478', 'c37594f7-6a48-4442-a0ee-e05f9d92272d', '{"orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","submissionId":"38e05e84-818f-5419-808d-164ebcdbed46","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":1}]}', NULL, '029fa70d-b38d-4aa8-aaaf-912c6f5788e0'),
('15', '73aecdc4-a261-4926-81f0-82baa36bef80', 'SUBMISSION_DATED', '1', '1798003150478', 'c37594f7-6a48-4442-a0ee-e05f9d92272d', '{"orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","submissionId":"38e05e84-818f-5419-808d-164ebcdbed46","warehouseId":"main","departures":[{"items":[{"productId":"sencha","batchId":null,"quantity":3}],"short":false,"moment":{"earliestMs":1798003149858,"latestMs":1798003150478,"warehouse":{"atMs":1798003150310,"steadySinceMs":1798003149858,"fallbackMs":1798004349943}}},{"items":[{"productId":"sencha","batchId":null,"quantity":1}],"short":true,"moment":{"earliestMs":1798003149858,"latestMs":1798003150478,"warehouse":{"atMs":1798003150310,"steadySinceMs":1798003149858,"fallbackMs":1798004349943}}}]}', NULL, '029fa70d-b38d-4aa8-aaaf-912c6f5788e0'),
('16', 'ac5fb851-ec8e-4be3-9088-33ae8128d072', 'ORDER_ALLOCATED', '1', '1798003150478', 'c37594f7-6a48-4442-a0ee-e05f9d92272d', '{"orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","submissionId":"38e05e84-818f-5419-808d-164ebcdbed46","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":3}]}', NULL, '029fa70d-b38d-4aa8-aaaf-912c6f5788e0'),
('17', '67816c16-c5d6-4336-81ff-e2620d89d445', 'ORDER_SHORTED', '1', '1798003150478', '95157d44-e955-4488-a917-ad5cb9dacbf1', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","submissionId":"8bb520cb-70ca-5c12-a13a-8ced76ff4cbb","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":1}]}', NULL, 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('18', '6e04f297-37dd-4c03-b4c0-1a0fcd02bec1', 'SUBMISSION_DATED', '1', '1798003150478', '95157d44-e955-4488-a917-ad5cb9dacbf1', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","submissionId":"8bb520cb-70ca-5c12-a13a-8ced76ff4cbb","warehouseId":"main","departures":[{"items":[{"productId":"oolong","batchId":null,"quantity":3}],"short":false,"moment":{"earliestMs":1798003150147,"latestMs":1798003150478,"warehouse":{"atMs":1798003150310,"steadySinceMs":1798003150147,"fallbackMs":1798004350168}}},{"items":[{"productId":"oolong","batchId":null,"quantity":1}],"short":true,"moment":{"earliestMs":1798003150147,"latestMs":1798003150478,"warehouse":{"atMs":1798003150310,"steadySinceMs":1798003150147,"fallbackMs":1798004350168}}}]}', NULL, 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('19', 'f94653e7-4c71-458e-a125-6a9a776b24e3', 'ORDER_ALLOCATED', '1', '1798003150478', '95157d44-e955-4488-a917-ad5cb9dacbf1', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","submissionId":"8bb520cb-70ca-5c12-a13a-8ced76ff4cbb","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":3}]}', NULL, 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('20', 'd539e6ba-88ac-443f-a827-5725cac9f19f', 'ORDER_SHORTED', '1', '1798003150478', '144360f7-e9a8-4aaf-8e21-01360b9a8c3f', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","submissionId":"ab23d526-5394-51ca-b8a0-b61f991260dc","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":1}]}', NULL, 'b3cf9078-81b4-41df-a7fa-6279738e4ec6'),
('21', 'c24c33c3-00b9-40db-a3ae-23d691d2d20d', 'SUBMISSION_DATED', '1', '1798003150478', '144360f7-e9a8-4aaf-8e21-01360b9a8c3f', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","submissionId":"ab23d526-5394-51ca-b8a0-b61f991260dc","warehouseId":"main","departures":[{"items":[{"productId":"kettle","batchId":null,"quantity":3}],"short":false,"moment":{"earliestMs":1798003150245,"latestMs":1798003150478,"warehouse":{"atMs":1798003150310,"steadySinceMs":1798003150245,"fallbackMs":1798004350263}}},{"items":[{"productId":"kettle","batchId":null,"quantity":1}],"short":true,"moment":{"earliestMs":1798003150245,"latestMs":1798003150478,"warehouse":{"atMs":1798003150310,"steadySinceMs":1798003150245,"fallbackMs":1798004350263}}}]}', NULL, 'b3cf9078-81b4-41df-a7fa-6279738e4ec6'),
('22', '708ca8b3-3946-43fc-b39e-a829777ef227', 'ORDER_ALLOCATED', '1', '1798003150478', '144360f7-e9a8-4aaf-8e21-01360b9a8c3f', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","submissionId":"ab23d526-5394-51ca-b8a0-b61f991260dc","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":3}]}', NULL, 'b3cf9078-81b4-41df-a7fa-6279738e4ec6'),
('23', 'c54b6163-2c32-4d1f-8ec3-8eb70c74a02d', 'STATUS_CURSOR_MOVED', '1', '1798003150488', 'ffbff492-8a9d-4bca-837d-763756680904', '{"warehouseId":"main","updatedAtMs":1798003150310}', NULL, NULL),
('24', '9980dd49-bffc-4115-93f8-687a18a401ac', 'SUBMISSION_QUEUED', '1', '1798003150622', '95157d44-e955-4488-a917-ad5cb9dacbf1', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","submissionId":"cb9d05b3-5d69-5263-9318-5bbb593f6b72","warehouseId":"main","placedAtMs":1798003150107,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":1,"unitPrice":900,"batchId":"A-1","itemId":"assam"}]}', 'b4dc5d28-08a0-4a95-93fe-620163925bec', 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('25', '5cbba1e1-46c8-4f30-83eb-a25c4332be63', 'SUBMISSION_ATTEMPTED', '1', '1798003150644', 'b4dc5d28-08a0-4a95-93fe-620163925bec', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","submissionId":"cb9d05b3-5d69-5263-9318-5bbb593f6b72","warehouseId":"main"}', NULL, 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('26', 'c21fb066-6fdf-49bd-9e1c-dff3db176f90', 'ORDER_SUBMITTED', '1', '1798003150657', 'b4dc5d28-08a0-4a95-93fe-620163925bec', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","submissionId":"cb9d05b3-5d69-5263-9318-5bbb593f6b72","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":1}]}', NULL, 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('27', '96a0011e-74a8-4468-bad5-fdebe1a60414', 'STATUS_POLL_REQUESTED', '1', '1798003150684', '736ef1cb-978c-48c7-abdd-7baa13a5357c', '{"warehouseId":"main","clockMs":1798003150584}', NULL, NULL),
('28', '2461fc9c-cb9b-4232-9bf0-a0799e243d82', 'STATUS_CURSOR_MOVED', '1', '1798003150703', 'b5747257-f9eb-4a37-8f65-07adcc51f647', '{"warehouseId":"main","updatedAtMs":1798003150584}', NULL, NULL),
('29', '5962be2d-1fda-48d3-9510-343133671191', 'SUBMISSION_QUEUED', '1', '1798003150713', '3fb291fe-c2b0-4eb3-a1d5-00dbcaa8949c', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","warehouseId":"main","placedAtMs":1798003150691,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":4,"batchId":"A-1","itemId":"assam"}]}', 'ccfe2db5-4634-473b-ab9c-fc77239347ff', 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('30', 'dfe68e01-3d45-4ea7-a465-cddf0f2f8177', 'SUBMISSION_ATTEMPTED', '1', '1798003150722', 'ccfe2db5-4634-473b-ab9c-fc77239347ff', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","warehouseId":"main"}', NULL, 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('31', '1c1b2a11-384d-4c5f-a94f-4cb8d8108078', 'SUBMISSION_DEFERRED', '1', '1798003150745', 'ccfe2db5-4634-473b-ab9c-fc77239347ff', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","warehouseId":"main","error":"The warehouse answered 500 to POST /order.","mayHaveArrived":true,"retryAtMs":1798003150995}', NULL, 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('32', 'ec7c9f23-59da-4f17-b183-ca70424e196e', 'SUBMISSION_RESUMED', '1', '1798003150999', '7459d780-3551-47b4-926d-9eac919ab43a', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","warehouseId":"main"}', NULL, 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('33', 'cebf6485-4160-4915-9b49-3816854174b3', 'SUBMISSION_ATTEMPTED', '1', '1798003151006', 'ccfe2db5-4634-473b-ab9c-fc77239347ff', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","warehouseId":"main"}', NULL, 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('34', 'ee4f919c-dc29-4e62-9831-08dfff250f45', 'SUBMISSION_REFUSED', '1', '1798003151015', 'ccfe2db5-4634-473b-ab9c-fc77239347ff', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","warehouseId":"main","reason":"The warehouse answered 422 to POST /order: No such street"}', NULL, 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('35', '42643bcf-e094-4be5-adaa-3ff7b5b2e73f', 'SUBMISSION_REQUEUED', '1', '1798003151091', 'd21f2894-6f86-4f3d-b132-be7553ef6c53', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","warehouseId":"main"}', NULL, 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('36', '43c6ac03-dc04-4731-8346-3b533893e97e', 'SUBMISSION_ATTEMPTED', '1', '1798003151106', 'ccfe2db5-4634-473b-ab9c-fc77239347ff', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","warehouseId":"main"}', NULL, 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('37', '8e0d7829-6c6a-415a-850b-0ba5cc0f6efa', 'ORDER_SUBMITTED', '1', '1798003151136', 'ccfe2db5-4634-473b-ab9c-fc77239347ff', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":4}]}', NULL, 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('38', '74f6a65d-5383-4cba-8ab0-5651d32df4e2', 'SUBMISSION_QUEUED', '1', '1798003151341', '60f069e9-cfa4-4822-804b-c1eded5bc665', '{"orderId":"6dfc8884-f8ac-4326-91dd-17f4c30ad261","submissionId":"e1404ff5-bcc0-56ec-846a-6ec7631b10b4","warehouseId":"main","placedAtMs":1798003151231,"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batchId":null,"itemId":"rooibos"}]}', '6dfc8884-f8ac-4326-91dd-17f4c30ad261', '6dfc8884-f8ac-4326-91dd-17f4c30ad261'),
('39', '13e78f16-8b1c-4971-a924-92491b7116f8', 'SUBMISSION_ATTEMPTED', '1', '1798003151357', '6dfc8884-f8ac-4326-91dd-17f4c30ad261', '{"orderId":"6dfc8884-f8ac-4326-91dd-17f4c30ad261","submissionId":"e1404ff5-bcc0-56ec-846a-6ec7631b10b4","warehouseId":"main"}', NULL, '6dfc8884-f8ac-4326-91dd-17f4c30ad261'),
('40', '899288bf-cc90-4eba-b1b3-93585fefca93', 'ORDER_SUBMITTED', '1', '1798003151378', '6dfc8884-f8ac-4326-91dd-17f4c30ad261', '{"orderId":"6dfc8884-f8ac-4326-91dd-17f4c30ad261","submissionId":"e1404ff5-bcc0-56ec-846a-6ec7631b10b4","warehouseId":"main","items":[{"productId":"rooibos","batchId":null,"quantity":4}]}', NULL, '6dfc8884-f8ac-4326-91dd-17f4c30ad261'),
('41', '46345b50-1f59-4c75-9695-795040223d39', 'SUBMISSION_CANCELLATION_REQUESTED', '1', '1798003151546', '8fc51e8b-05ee-4c9c-84a5-bc96f545cdc4', '{"orderId":"6dfc8884-f8ac-4326-91dd-17f4c30ad261","submissionId":"e1404ff5-bcc0-56ec-846a-6ec7631b10b4","warehouseId":"main"}', NULL, '6dfc8884-f8ac-4326-91dd-17f4c30ad261'),
('42', '42033221-bc86-4959-ac97-d298b8a2fb86', 'SUBMISSION_CANCELLED', '1', '1798003151566', '6dfc8884-f8ac-4326-91dd-17f4c30ad261', '{"orderId":"6dfc8884-f8ac-4326-91dd-17f4c30ad261","submissionId":"e1404ff5-bcc0-56ec-846a-6ec7631b10b4","warehouseId":"main","items":[{"productId":"rooibos","batchId":null,"quantity":4}],"by":"shop"}', NULL, '6dfc8884-f8ac-4326-91dd-17f4c30ad261'),
('43', '2b9ef4ca-c70c-447b-b2d7-adfac6fdac11', 'SUBMISSION_CANCELLATION_REQUESTED', '1', '1798003151651', 'e56b1727-eed1-4467-918a-659e72021cf7', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","warehouseId":"main"}', NULL, 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('44', '4effa5bc-f426-4a11-a0a6-140b8bfdb6b1', 'SUBMISSION_CANCELLATION_REFUSED', '1', '1798003151668', 'ccfe2db5-4634-473b-ab9c-fc77239347ff', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","warehouseId":"main","reason":"The warehouse says that it is too late."}', NULL, 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('45', '945cf2f7-f93a-40c7-9c39-319a66818fa0', 'STATUS_POLL_REQUESTED', '1', '1798003151821', 'ae2ac642-bb2a-40e9-aae9-fb8711a6e230', '{"warehouseId":"main","clockMs":1798003151716}', NULL, NULL),
('46', '1f9a6bd4-0692-4936-a143-8bc304504e02', 'ORDER_SHIPPED', '1', '1798003151846', '51c1af9a-70ad-4383-8284-1c4954a4e6bc', '{"orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","submissionId":"38e05e84-818f-5419-808d-164ebcdbed46","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":3}]}', NULL, '029fa70d-b38d-4aa8-aaaf-912c6f5788e0'),
('47', '3c1e0e19-cee4-496d-b1fd-0c4ed2b8c94e', 'ORDER_SHIPPED', '1', '1798003151846', '0995df99-a4bb-41f2-8a8a-f8c652fdf4c5', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","submissionId":"8bb520cb-70ca-5c12-a13a-8ced76ff4cbb","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":3}]}', NULL, 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('48', 'b290af47-5d77-4e42-be06-60995cb5601d', 'ORDER_SHIPPED', '1', '1798003151846', '34683dd6-69ca-4694-91c5-4ec48eb41f0d', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","submissionId":"ab23d526-5394-51ca-b8a0-b61f991260dc","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":3}]}', NULL, 'b3cf9078-81b4-41df-a7fa-6279738e4ec6'),
('49', 'e6495ed4-4fa2-41d3-b334-6ef560c782a6', 'SUBMISSION_DATED', '1', '1798003151846', 'b8827046-a19f-4452-bc3f-4fb2f8140850', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","submissionId":"cb9d05b3-5d69-5263-9318-5bbb593f6b72","warehouseId":"main","departures":[{"items":[{"productId":"assam","batchId":"A-1","quantity":1}],"short":false,"moment":{"earliestMs":1798003150644,"latestMs":1798003151846,"warehouse":{"atMs":1798003151611,"steadySinceMs":1798003150644,"fallbackMs":1798004350657}}}]}', NULL, 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('50', '1008059a-2c53-4841-9570-f1a62a0ed095', 'ORDER_ALLOCATED', '1', '1798003151846', 'b8827046-a19f-4452-bc3f-4fb2f8140850', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","submissionId":"cb9d05b3-5d69-5263-9318-5bbb593f6b72","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":1}]}', NULL, 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('51', '32474bb8-f0c1-4a55-8e10-55993a33bff3', 'ORDER_SHIPPED', '1', '1798003151846', 'b8827046-a19f-4452-bc3f-4fb2f8140850', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","submissionId":"cb9d05b3-5d69-5263-9318-5bbb593f6b72","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":1}]}', NULL, 'b4dc5d28-08a0-4a95-93fe-620163925bec'),
('52', '643cee3e-66ce-4ec6-b7ac-59ea58dbef7c', 'SUBMISSION_DATED', '1', '1798003151846', '810ddd61-42c9-40b3-9768-216e8bca5501', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","warehouseId":"main","departures":[{"items":[{"productId":"assam","batchId":"A-1","quantity":4}],"short":false,"moment":{"earliestMs":1798003150722,"latestMs":1798003151846,"warehouse":{"atMs":1798003151611,"steadySinceMs":1798003150722,"fallbackMs":1798004351136}}}]}', NULL, 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('53', 'bcbe1f98-f5b3-4583-9313-3a04b9b941ce', 'ORDER_ALLOCATED', '1', '1798003151846', '810ddd61-42c9-40b3-9768-216e8bca5501', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":4}]}', NULL, 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('54', 'b7cc9694-5642-4c57-ba6d-e0d0c9660cf8', 'ORDER_SHIPPED', '1', '1798003151846', '810ddd61-42c9-40b3-9768-216e8bca5501', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":4}]}', NULL, 'ccfe2db5-4634-473b-ab9c-fc77239347ff'),
('55', '5bee103b-dde2-4685-b977-9c25c9df03f1', 'STATUS_CURSOR_MOVED', '1', '1798003151857', 'cb60f870-45e5-439c-bd2b-91cb49a9aa06', '{"warehouseId":"main","updatedAtMs":1798003151701}', NULL, NULL),
('56', '10ed40d4-ea0c-4328-9a40-5832d8210cc6', 'SUBMISSION_QUEUED', '1', '1798003151975', '84826505-cdb7-400c-888f-434d9fc239e3', '{"orderId":"005b93b8-c7d2-4671-8893-60dbbbf5b64d","submissionId":"6010f5fe-7ca3-5e65-aef0-47e3b06f7988","warehouseId":"annex","placedAtMs":1798003151942,"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batchId":null,"itemId":"caddy"}]}', '005b93b8-c7d2-4671-8893-60dbbbf5b64d', '005b93b8-c7d2-4671-8893-60dbbbf5b64d'),
('57', 'e2e31fe7-a926-4b80-8d98-9aecad1f6dcc', 'SUBMISSION_ATTEMPTED', '1', '1798003151988', '005b93b8-c7d2-4671-8893-60dbbbf5b64d', '{"orderId":"005b93b8-c7d2-4671-8893-60dbbbf5b64d","submissionId":"6010f5fe-7ca3-5e65-aef0-47e3b06f7988","warehouseId":"annex"}', NULL, '005b93b8-c7d2-4671-8893-60dbbbf5b64d'),
('58', '21c11fbb-802e-4402-a2ed-665d4ced8088', 'ORDER_SUBMITTED', '1', '1798003152024', '005b93b8-c7d2-4671-8893-60dbbbf5b64d', '{"orderId":"005b93b8-c7d2-4671-8893-60dbbbf5b64d","submissionId":"6010f5fe-7ca3-5e65-aef0-47e3b06f7988","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, '005b93b8-c7d2-4671-8893-60dbbbf5b64d'),
('59', '937d4785-d3ed-44d4-af41-c3511cfbef1e', 'SUBMISSION_DATED', '1', '1798003152095', 'd75183ed-7036-4ab0-a0a9-63846be09f61', '{"orderId":"005b93b8-c7d2-4671-8893-60dbbbf5b64d","submissionId":"6010f5fe-7ca3-5e65-aef0-47e3b06f7988","warehouseId":"annex","departures":[{"items":[{"productId":"caddy","batchId":null,"quantity":4}],"short":false,"moment":{"earliestMs":1798003151988,"latestMs":1798003152095,"warehouse":null}}]}', NULL, '005b93b8-c7d2-4671-8893-60dbbbf5b64d'),
('60', '454625ae-bc6b-46f8-bff7-1e7e6552227e', 'ORDER_ALLOCATED', '1', '1798003152095', 'd75183ed-7036-4ab0-a0a9-63846be09f61', '{"orderId":"005b93b8-c7d2-4671-8893-60dbbbf5b64d","submissionId":"6010f5fe-7ca3-5e65-aef0-47e3b06f7988","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, '005b93b8-c7d2-4671-8893-60dbbbf5b64d'),
('61', 'ddda8fa3-328f-4e45-abc1-91e7fb9e553d', 'ORDER_SHIPPED', '1', '1798003152095', 'd75183ed-7036-4ab0-a0a9-63846be09f61', '{"orderId":"005b93b8-c7d2-4671-8893-60dbbbf5b64d","submissionId":"6010f5fe-7ca3-5e65-aef0-47e3b06f7988","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, '005b93b8-c7d2-4671-8893-60dbbbf5b64d'),
('62', '21ccb05b-d7e9-4211-b663-5a0abbf18526', 'ORDER_FILE_REMOVAL_QUEUED', '1', '1798003152221', 'f801cd8d-df24-4b13-85ec-e7588191f270', '{"submissionId":"6010f5fe-7ca3-5e65-aef0-47e3b06f7988","warehouseId":"annex"}', NULL, NULL),
('63', '3585b185-a976-4b38-8610-9cec07617ef7', 'ERASURE_TAKEN_ON', '1', '1798003152221', 'f801cd8d-df24-4b13-85ec-e7588191f270', '{"erasureId":"f801cd8d-df24-4b13-85ec-e7588191f270","owner":"customer:cy","requestedAtMs":1798003152145}', NULL, NULL),
('64', '81f1d527-e496-4232-baf4-2ce2c62151dc', 'ORDER_FILE_REMOVED', '1', '1798003152247', 'f874082c-55ea-4f6e-b0ae-a2eab3ee9112', '{"submissionId":"6010f5fe-7ca3-5e65-aef0-47e3b06f7988","warehouseId":"annex"}', NULL, NULL),
('65', 'a76452f8-75c5-48ab-92c7-87c27fde4c27', 'ERASURE_CONFIRMED', '1', '1798003152260', 'f801cd8d-df24-4b13-85ec-e7588191f270', '{"erasureId":"f801cd8d-df24-4b13-85ec-e7588191f270","owner":"customer:cy"}', NULL, NULL),
('66', '6abd101a-581c-4ae2-a3cb-259b3e41e136', 'SUBMISSION_QUEUED', '1', '1798003152624', '0b3d30dc-a4ea-45bb-91f2-043b13a274db', '{"orderId":"529fad55-9705-41d6-b78f-47c30fb347b6","submissionId":"6ceeb874-6d90-5ef6-ad3b-f6fab7630e2d","warehouseId":"main","placedAtMs":1798003152520,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batchId":"A-1","itemId":"assam"}]}', '529fad55-9705-41d6-b78f-47c30fb347b6', '529fad55-9705-41d6-b78f-47c30fb347b6'),
('67', '2f94dd5e-5888-4a7c-8faa-205e545308c9', 'SUBMISSION_ATTEMPTED', '1', '1798003152636', '529fad55-9705-41d6-b78f-47c30fb347b6', '{"orderId":"529fad55-9705-41d6-b78f-47c30fb347b6","submissionId":"6ceeb874-6d90-5ef6-ad3b-f6fab7630e2d","warehouseId":"main"}', NULL, '529fad55-9705-41d6-b78f-47c30fb347b6'),
('68', '760c5fae-ac46-4e5b-80a2-c741f9c23b45', 'ORDER_SUBMITTED', '1', '1798003152646', '529fad55-9705-41d6-b78f-47c30fb347b6', '{"orderId":"529fad55-9705-41d6-b78f-47c30fb347b6","submissionId":"6ceeb874-6d90-5ef6-ad3b-f6fab7630e2d","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":2}]}', NULL, '529fad55-9705-41d6-b78f-47c30fb347b6'),
('69', 'badba12e-27ab-460d-b7a6-3b7306271b3b', 'SUBMISSION_QUEUED', '1', '1798003152726', '299f66cf-a512-4267-9723-2629051ef770', '{"orderId":"02e3e497-ffce-432f-a988-22c72befa616","submissionId":"80df4f99-6f3b-555f-889a-bf2542a8268b","warehouseId":"main","placedAtMs":1798003152694,"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batchId":null,"itemId":"rooibos"}]}', '02e3e497-ffce-432f-a988-22c72befa616', '02e3e497-ffce-432f-a988-22c72befa616'),
('70', '5ce58eb0-7552-4fd6-bee6-2075c24f818f', 'SUBMISSION_ATTEMPTED', '1', '1798003152741', '02e3e497-ffce-432f-a988-22c72befa616', '{"orderId":"02e3e497-ffce-432f-a988-22c72befa616","submissionId":"80df4f99-6f3b-555f-889a-bf2542a8268b","warehouseId":"main"}', NULL, '02e3e497-ffce-432f-a988-22c72befa616'),
('71', 'dd0d22da-85f8-49f9-bc7d-048d3ff130c7', 'SUBMISSION_REFUSED', '1', '1798003152750', '02e3e497-ffce-432f-a988-22c72befa616', '{"orderId":"02e3e497-ffce-432f-a988-22c72befa616","submissionId":"80df4f99-6f3b-555f-889a-bf2542a8268b","warehouseId":"main","reason":"The warehouse answered 422 to POST /order: No such street"}', NULL, '02e3e497-ffce-432f-a988-22c72befa616'),
('72', 'ae04cc0c-5a0d-483e-ba05-254c8b4ce088', 'SUBMISSION_QUEUED', '1', '1798003152925', '966aec31-9639-44e2-a782-34ec863a48a2', '{"orderId":"509316ef-c062-43bb-9cb9-2a96648d70e2","submissionId":"e43921e6-6385-52f9-80e1-6d85b26f5434","warehouseId":"annex","placedAtMs":1798003152891,"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batchId":null,"itemId":"caddy"}]}', '509316ef-c062-43bb-9cb9-2a96648d70e2', '509316ef-c062-43bb-9cb9-2a96648d70e2'),
('73', 'c93db1b5-7913-45c1-a4ba-71a5ed4c996b', 'SUBMISSION_ATTEMPTED', '1', '1798003152939', '509316ef-c062-43bb-9cb9-2a96648d70e2', '{"orderId":"509316ef-c062-43bb-9cb9-2a96648d70e2","submissionId":"e43921e6-6385-52f9-80e1-6d85b26f5434","warehouseId":"annex"}', NULL, '509316ef-c062-43bb-9cb9-2a96648d70e2'),
('74', 'c4348725-a570-4f45-abcb-f1833768146e', 'ORDER_SUBMITTED', '1', '1798003152975', '509316ef-c062-43bb-9cb9-2a96648d70e2', '{"orderId":"509316ef-c062-43bb-9cb9-2a96648d70e2","submissionId":"e43921e6-6385-52f9-80e1-6d85b26f5434","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, '509316ef-c062-43bb-9cb9-2a96648d70e2'),
('75', '2f08a8bf-df3b-4e1e-9cb8-83e610f57e70', 'STATUS_POLL_REQUESTED', '1', '1798003153253', 'aad0274c-6815-437b-b8df-d2f145080f26', '{"warehouseId":"main","clockMs":1798003153154}', NULL, NULL),
('76', '2966f89a-01cc-483b-a7bc-f6fecc1f71e1', 'STATUS_CURSOR_MOVED', '1', '1798003153265', 'bb2dae90-3061-4743-9574-8365e63861f5', '{"warehouseId":"main","updatedAtMs":1798003152644}', NULL, NULL);
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('commerce', '127', 'eb50bd2e-f23b-4bb6-a0db-2df80ddc65c3'),
('warehouse-sync', '41', 'f93042f1-424b-4123-95fe-dd7407a80346');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-23 05:18:58.730543');
INSERT INTO public.pace OVERRIDING SYSTEM VALUE VALUES
('annex', '{"inFlight":0,"cooling":[],"pausedUntilMs":0}'),
('main', '{"inFlight":0,"cooling":[],"pausedUntilMs":0}');
INSERT INTO public.personal_data OVERRIDING SYSTEM VALUE VALUES
('029fa70d-b38d-4aa8-aaaf-912c6f5788e0', E'{"id":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","owner":"customer:ann","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"},"notes":"Ring twice"}}', 'customer:ann'),
('02e3e497-ffce-432f-a988-22c72befa616', E'{"id":"02e3e497-ffce-432f-a988-22c72befa616","owner":"customer:ann","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:ann'),
('509316ef-c062-43bb-9cb9-2a96648d70e2', E'{"id":"509316ef-c062-43bb-9cb9-2a96648d70e2","owner":"customer:bo","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:bo'),
('529fad55-9705-41d6-b78f-47c30fb347b6', E'{"id":"529fad55-9705-41d6-b78f-47c30fb347b6","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'guest:EeWU9IGVjBDjAV0L8ER6Iv'),
('6dfc8884-f8ac-4326-91dd-17f4c30ad261', E'{"id":"6dfc8884-f8ac-4326-91dd-17f4c30ad261","owner":"customer:ann","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:ann'),
('b3cf9078-81b4-41df-a7fa-6279738e4ec6', E'{"id":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","owner":"customer:bo","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:bo'),
('b4dc5d28-08a0-4a95-93fe-620163925bec', E'{"id":"b4dc5d28-08a0-4a95-93fe-620163925bec","owner":"customer:bo","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:bo'),
('ccfe2db5-4634-473b-ab9c-fc77239347ff', E'{"id":"ccfe2db5-4634-473b-ab9c-fc77239347ff","owner":"customer:bo","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:bo');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-23 05:18:58.817718');
INSERT INTO read_model.orders OVERRIDING SYSTEM VALUE VALUES
('005b93b8-c7d2-4671-8893-60dbbbf5b64d', '{"submissionIds":["6010f5fe-7ca3-5e65-aef0-47e3b06f7988"]}'),
('029fa70d-b38d-4aa8-aaaf-912c6f5788e0', '{"submissionIds":["38e05e84-818f-5419-808d-164ebcdbed46"]}'),
('02e3e497-ffce-432f-a988-22c72befa616', '{"submissionIds":["80df4f99-6f3b-555f-889a-bf2542a8268b"]}'),
('509316ef-c062-43bb-9cb9-2a96648d70e2', '{"submissionIds":["e43921e6-6385-52f9-80e1-6d85b26f5434"]}'),
('529fad55-9705-41d6-b78f-47c30fb347b6', '{"submissionIds":["6ceeb874-6d90-5ef6-ad3b-f6fab7630e2d"]}'),
('6dfc8884-f8ac-4326-91dd-17f4c30ad261', '{"submissionIds":["e1404ff5-bcc0-56ec-846a-6ec7631b10b4"]}'),
('b3cf9078-81b4-41df-a7fa-6279738e4ec6', '{"submissionIds":["ab23d526-5394-51ca-b8a0-b61f991260dc"]}'),
('b4dc5d28-08a0-4a95-93fe-620163925bec', '{"submissionIds":["8bb520cb-70ca-5c12-a13a-8ced76ff4cbb","cb9d05b3-5d69-5263-9318-5bbb593f6b72"]}'),
('ccfe2db5-4634-473b-ab9c-fc77239347ff', '{"submissionIds":["41362510-363e-5c9c-9a9e-3c43b973530f"]}');
INSERT INTO read_model.status_feeds OVERRIDING SYSTEM VALUE VALUES
('main', '{"cursorMs":1798003152644,"clockMs":1798003153154,"clockWentBackAtMs":0,"pollsRequested":7}');
INSERT INTO read_model.submissions OVERRIDING SYSTEM VALUE VALUES
('38e05e84-818f-5419-808d-164ebcdbed46', '{"orderId":"029fa70d-b38d-4aa8-aaaf-912c6f5788e0","submissionId":"38e05e84-818f-5419-808d-164ebcdbed46","warehouseId":"main","placedAtMs":1798003149760,"items":[{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","quantity":4,"batchId":null,"itemId":"sencha"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":4,"status":"shipped","firstAttemptAtMs":1798003149858,"acceptedAtMs":1798003149943,"dated":true,"shortages":[{"productId":"sencha","batchId":null,"quantity":1}],"cancelling":false}', '4', NULL, NULL, NULL, 'main', NULL, '1798003149760', NULL, NULL),
('41362510-363e-5c9c-9a9e-3c43b973530f', '{"orderId":"ccfe2db5-4634-473b-ab9c-fc77239347ff","submissionId":"41362510-363e-5c9c-9a9e-3c43b973530f","warehouseId":"main","placedAtMs":1798003150691,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":4,"batchId":"A-1","itemId":"assam"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":29,"status":"shipped","firstAttemptAtMs":1798003150722,"acceptedAtMs":1798003151136,"dated":true,"shortages":[],"cancelling":false}', '29', NULL, NULL, NULL, 'main', NULL, '1798003150691', NULL, NULL),
('6010f5fe-7ca3-5e65-aef0-47e3b06f7988', '{"orderId":"005b93b8-c7d2-4671-8893-60dbbbf5b64d","submissionId":"6010f5fe-7ca3-5e65-aef0-47e3b06f7988","warehouseId":"annex","placedAtMs":1798003151942,"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batchId":null,"itemId":"caddy"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":56,"status":"shipped","firstAttemptAtMs":1798003151988,"acceptedAtMs":1798003152024,"dated":true,"shortages":[],"cancelling":false}', '56', NULL, NULL, NULL, 'annex', NULL, '1798003151942', NULL, NULL),
('6ceeb874-6d90-5ef6-ad3b-f6fab7630e2d', '{"orderId":"529fad55-9705-41d6-b78f-47c30fb347b6","submissionId":"6ceeb874-6d90-5ef6-ad3b-f6fab7630e2d","warehouseId":"main","placedAtMs":1798003152520,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batchId":"A-1","itemId":"assam"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":66,"status":"submitted","firstAttemptAtMs":1798003152636,"acceptedAtMs":1798003152646,"dated":false,"shortages":[],"cancelling":false}', '66', NULL, 'main', 'main', 'main', 'open', '1798003152520', NULL, NULL),
('80df4f99-6f3b-555f-889a-bf2542a8268b', '{"orderId":"02e3e497-ffce-432f-a988-22c72befa616","submissionId":"80df4f99-6f3b-555f-889a-bf2542a8268b","warehouseId":"main","placedAtMs":1798003152694,"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batchId":null,"itemId":"rooibos"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":{"message":"The warehouse answered 422 to POST /order: No such street","atMs":1798003152750},"sequence":69,"status":"refused","firstAttemptAtMs":1798003152741,"acceptedAtMs":null,"dated":false,"shortages":[],"cancelling":false}', '69', NULL, 'main', NULL, 'main', 'refused', '1798003152694', '1798003152750', NULL),
('8bb520cb-70ca-5c12-a13a-8ced76ff4cbb', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","submissionId":"8bb520cb-70ca-5c12-a13a-8ced76ff4cbb","warehouseId":"main","placedAtMs":1798003150107,"items":[{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","quantity":4,"batchId":null,"itemId":"oolong"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":7,"status":"shipped","firstAttemptAtMs":1798003150147,"acceptedAtMs":1798003150168,"dated":true,"shortages":[{"productId":"oolong","batchId":null,"quantity":1}],"cancelling":false}', '7', NULL, NULL, NULL, 'main', NULL, '1798003150107', NULL, NULL),
('ab23d526-5394-51ca-b8a0-b61f991260dc', '{"orderId":"b3cf9078-81b4-41df-a7fa-6279738e4ec6","submissionId":"ab23d526-5394-51ca-b8a0-b61f991260dc","warehouseId":"main","placedAtMs":1798003150215,"items":[{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","quantity":4,"batchId":null,"itemId":"kettle"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":10,"status":"shipped","firstAttemptAtMs":1798003150245,"acceptedAtMs":1798003150263,"dated":true,"shortages":[{"productId":"kettle","batchId":null,"quantity":1}],"cancelling":false}', '10', NULL, NULL, NULL, 'main', NULL, '1798003150215', NULL, NULL),
('cb9d05b3-5d69-5263-9318-5bbb593f6b72', '{"orderId":"b4dc5d28-08a0-4a95-93fe-620163925bec","submissionId":"cb9d05b3-5d69-5263-9318-5bbb593f6b72","warehouseId":"main","placedAtMs":1798003150107,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":1,"unitPrice":900,"batchId":"A-1","itemId":"assam"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":24,"status":"shipped","firstAttemptAtMs":1798003150644,"acceptedAtMs":1798003150657,"dated":true,"shortages":[],"cancelling":false}', '24', NULL, NULL, NULL, 'main', NULL, '1798003150107', NULL, NULL),
('e1404ff5-bcc0-56ec-846a-6ec7631b10b4', '{"orderId":"6dfc8884-f8ac-4326-91dd-17f4c30ad261","submissionId":"e1404ff5-bcc0-56ec-846a-6ec7631b10b4","warehouseId":"main","placedAtMs":1798003151231,"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batchId":null,"itemId":"rooibos"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":38,"status":"cancelled","firstAttemptAtMs":1798003151357,"acceptedAtMs":1798003151378,"dated":false,"shortages":[],"cancelling":false}', '38', NULL, NULL, NULL, 'main', NULL, '1798003151231', NULL, NULL),
('e43921e6-6385-52f9-80e1-6d85b26f5434', '{"orderId":"509316ef-c062-43bb-9cb9-2a96648d70e2","submissionId":"e43921e6-6385-52f9-80e1-6d85b26f5434","warehouseId":"annex","placedAtMs":1798003152891,"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batchId":null,"itemId":"caddy"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":72,"status":"submitted","firstAttemptAtMs":1798003152939,"acceptedAtMs":1798003152975,"dated":false,"shortages":[],"cancelling":false}', '72', NULL, 'annex', 'annex', 'annex', 'open', '1798003152891', NULL, NULL);
SELECT setval('public.migrations_id_seq', 1);
SELECT setval('public.service_migrations_id_seq', 1);
