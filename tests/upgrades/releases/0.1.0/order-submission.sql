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

-- 0002_sales.sql
CREATE TABLE sales (
  id       text COLLATE "C" PRIMARY KEY,
  state    json NOT NULL,
  seller   text COLLATE "C" NOT NULL,
  status   text COLLATE "C" NOT NULL,
  sequence bigint NOT NULL
);
CREATE INDEX ON sales (sequence);
CREATE INDEX ON sales (seller, sequence);

RESET search_path;
SELECT guard_tables('read_model');

INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES
('1', '53c90f61-ce52-4c3c-b976-9546fe63f30e', 'STATUS_POLL_REQUESTED', '1', '1798007591679', '512d0a23-ac68-498b-ad28-67a0463646ff', '{"warehouseId":"main","clockMs":1798007591576}', NULL, NULL),
('2', 'fb7874f9-e3ea-4e5a-9c75-165985ad9fc1', 'STATUS_POLL_REQUESTED', '1', '1798007592250', '12f5d415-b93e-44c9-96ec-4692213ef11e', '{"warehouseId":"main","clockMs":1798007592149}', NULL, NULL),
('3', '23a6029a-92a1-4298-9551-7cbb30d63f7e', 'STATUS_POLL_REQUESTED', '1', '1798007592505', '38a1cbb6-6cdf-42e3-a12a-22498a3be840', '{"warehouseId":"main","clockMs":1798007592433}', NULL, NULL),
('4', '5a7ddde9-3117-4658-b574-365e8b6fc95f', 'SUBMISSION_QUEUED', '1', '1798007596960', 'f4a1121b-c050-4a44-937a-fc278795e168', '{"orderId":"379a46c1-164b-4ccc-a8db-089aeabc4711","submissionId":"5112642b-26ae-56e9-b1be-95144d0d2b8d","warehouseId":"main","placedAtMs":1798007596711,"items":[{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","quantity":4,"batchId":null,"itemId":"sencha"}]}', '379a46c1-164b-4ccc-a8db-089aeabc4711', '379a46c1-164b-4ccc-a8db-089aeabc4711'),
('5', '6c59b3d7-53c7-481f-9c9f-a9e4f6992c75', 'SUBMISSION_ATTEMPTED', '1', '1798007596980', '379a46c1-164b-4ccc-a8db-089aeabc4711', '{"orderId":"379a46c1-164b-4ccc-a8db-089aeabc4711","submissionId":"5112642b-26ae-56e9-b1be-95144d0d2b8d","warehouseId":"main"}', NULL, '379a46c1-164b-4ccc-a8db-089aeabc4711'),
('6', '5cef5ddd-65cb-4457-adc3-273055074122', 'ORDER_SUBMITTED', '1', '1798007597018', '379a46c1-164b-4ccc-a8db-089aeabc4711', '{"orderId":"379a46c1-164b-4ccc-a8db-089aeabc4711","submissionId":"5112642b-26ae-56e9-b1be-95144d0d2b8d","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":4}]}', NULL, '379a46c1-164b-4ccc-a8db-089aeabc4711'),
('7', '904dede7-1a5a-4ac3-ac09-c1b17541bdd3', 'SUBMISSION_QUEUED', '1', '1798007597248', '8926e855-786a-403c-8758-a4557b9f9507', '{"orderId":"884e300c-acf4-44b6-ad0d-584148f88469","submissionId":"bb0ff304-0bbf-5834-b554-2bed0364a6d2","warehouseId":"main","placedAtMs":1798007597122,"items":[{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","quantity":4,"batchId":null,"itemId":"oolong"}]}', '884e300c-acf4-44b6-ad0d-584148f88469', '884e300c-acf4-44b6-ad0d-584148f88469'),
('8', '6cf8c533-f98d-47a6-84d0-5052909a1685', 'SUBMISSION_ATTEMPTED', '1', '1798007597256', '884e300c-acf4-44b6-ad0d-584148f88469', '{"orderId":"884e300c-acf4-44b6-ad0d-584148f88469","submissionId":"bb0ff304-0bbf-5834-b554-2bed0364a6d2","warehouseId":"main"}', NULL, '884e300c-acf4-44b6-ad0d-584148f88469'),
('9', 'dee38873-60f2-433d-912a-5eeaa6005a86', 'ORDER_SUBMITTED', '1', '1798007597266', '884e300c-acf4-44b6-ad0d-584148f88469', '{"orderId":"884e300c-acf4-44b6-ad0d-584148f88469","submissionId":"bb0ff304-0bbf-5834-b554-2bed0364a6d2","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":4}]}', NULL, '884e300c-acf4-44b6-ad0d-584148f88469'),
('10', '68518681-5270-4883-8d59-cd4ab4ac56b7', 'SUBMISSION_QUEUED', '1', '1798007597348', '23240fed-816e-47d6-b5ea-e71e4eec1f2e', '{"orderId":"de74e293-7caa-43f7-aeec-755c622ee925","submissionId":"1b53a2a5-5108-5dd2-ae3d-bc26d5a1bb2d","warehouseId":"main","placedAtMs":1798007597318,"items":[{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","quantity":4,"batchId":null,"itemId":"kettle"}]}', 'de74e293-7caa-43f7-aeec-755c622ee925', 'de74e293-7caa-43f7-aeec-755c622ee925'),
('11', 'b977c6d3-95c9-4047-97db-6e63193dbe75', 'SUBMISSION_ATTEMPTED', '1', '1798007597352', 'de74e293-7caa-43f7-aeec-755c622ee925', '{"orderId":"de74e293-7caa-43f7-aeec-755c622ee925","submissionId":"1b53a2a5-5108-5dd2-ae3d-bc26d5a1bb2d","warehouseId":"main"}', NULL, 'de74e293-7caa-43f7-aeec-755c622ee925'),
('12', '9f62feb0-b363-485f-a4aa-4db3256873bd', 'ORDER_SUBMITTED', '1', '1798007597361', 'de74e293-7caa-43f7-aeec-755c622ee925', '{"orderId":"de74e293-7caa-43f7-aeec-755c622ee925","submissionId":"1b53a2a5-5108-5dd2-ae3d-bc26d5a1bb2d","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":4}]}', NULL, 'de74e293-7caa-43f7-aeec-755c622ee925'),
('13', '8a8bb601-1668-4b66-a2e9-8c97a50b6ace', 'STATUS_POLL_REQUESTED', '1', '1798007597501', 'e9ba7d91-e1ff-4948-98dc-f40003e7be08', '{"warehouseId":"main","clockMs":1798007597401}', NULL, NULL),
('14', '6e5577dd-98cd-4cd2-80f8-d692383c3233', 'ORDER_SHORTED', '1', '1798007597513', '975e9e48-42bd-4a0e-896a-e3ff35e631e4', '{"orderId":"379a46c1-164b-4ccc-a8db-089aeabc4711","submissionId":"5112642b-26ae-56e9-b1be-95144d0d2b8d","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":1}]}', NULL, '379a46c1-164b-4ccc-a8db-089aeabc4711'),
('15', '52840eaa-783d-4e4d-94b7-fb100519294a', 'SUBMISSION_DATED', '1', '1798007597513', '975e9e48-42bd-4a0e-896a-e3ff35e631e4', '{"orderId":"379a46c1-164b-4ccc-a8db-089aeabc4711","submissionId":"5112642b-26ae-56e9-b1be-95144d0d2b8d","warehouseId":"main","departures":[{"items":[{"productId":"sencha","batchId":null,"quantity":3}],"short":false,"moment":{"earliestMs":1798007596980,"latestMs":1798007597513,"warehouse":{"atMs":1798007597388,"steadySinceMs":1798007596980,"fallbackMs":1798008797018}}},{"items":[{"productId":"sencha","batchId":null,"quantity":1}],"short":true,"moment":{"earliestMs":1798007596980,"latestMs":1798007597513,"warehouse":{"atMs":1798007597388,"steadySinceMs":1798007596980,"fallbackMs":1798008797018}}}]}', NULL, '379a46c1-164b-4ccc-a8db-089aeabc4711'),
('16', 'f9a36396-8476-4a86-b960-9b58d539ba09', 'ORDER_ALLOCATED', '1', '1798007597513', '975e9e48-42bd-4a0e-896a-e3ff35e631e4', '{"orderId":"379a46c1-164b-4ccc-a8db-089aeabc4711","submissionId":"5112642b-26ae-56e9-b1be-95144d0d2b8d","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":3}]}', NULL, '379a46c1-164b-4ccc-a8db-089aeabc4711'),
('17', '4c605231-6169-4fce-b63a-bbd63f8e9140', 'ORDER_SHORTED', '1', '1798007597513', 'c7a5881d-8d21-4b57-a0e0-29418389f94a', '{"orderId":"884e300c-acf4-44b6-ad0d-584148f88469","submissionId":"bb0ff304-0bbf-5834-b554-2bed0364a6d2","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":1}]}', NULL, '884e300c-acf4-44b6-ad0d-584148f88469'),
('18', 'b6491eed-b3e4-4b64-a3d9-44d455445727', 'SUBMISSION_DATED', '1', '1798007597513', 'c7a5881d-8d21-4b57-a0e0-29418389f94a', '{"orderId":"884e300c-acf4-44b6-ad0d-584148f88469","submissionId":"bb0ff304-0bbf-5834-b554-2bed0364a6d2","warehouseId":"main","departures":[{"items":[{"productId":"oolong","batchId":null,"quantity":3}],"short":false,"moment":{"earliestMs":1798007597256,"latestMs":1798007597513,"warehouse":{"atMs":1798007597388,"steadySinceMs":1798007597256,"fallbackMs":1798008797266}}},{"items":[{"productId":"oolong","batchId":null,"quantity":1}],"short":true,"moment":{"earliestMs":1798007597256,"latestMs":1798007597513,"warehouse":{"atMs":1798007597388,"steadySinceMs":1798007597256,"fallbackMs":1798008797266}}}]}', NULL, '884e300c-acf4-44b6-ad0d-584148f88469'),
('19', '00af2b11-d15f-412e-8342-d0f2d0cfb672', 'ORDER_ALLOCATED', '1', '1798007597513', 'c7a5881d-8d21-4b57-a0e0-29418389f94a', '{"orderId":"884e300c-acf4-44b6-ad0d-584148f88469","submissionId":"bb0ff304-0bbf-5834-b554-2bed0364a6d2","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":3}]}', NULL, '884e300c-acf4-44b6-ad0d-584148f88469'),
('20', 'c8f06491-f491-4aaa-922e-6058da3d3dcb', 'ORDER_SHORTED', '1', '1798007597513', '0f112c73-a0ca-4707-a8c8-58a200fc31db', '{"orderId":"de74e293-7caa-43f7-aeec-755c622ee925","submissionId":"1b53a2a5-5108-5dd2-ae3d-bc26d5a1bb2d","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":1}]}', NULL, 'de74e293-7caa-43f7-aeec-755c622ee925'),
('21', 'e9b4ed2a-0849-432a-aefc-e2a18259f707', 'SUBMISSION_DATED', '1', '1798007597513', '0f112c73-a0ca-4707-a8c8-58a200fc31db', '{"orderId":"de74e293-7caa-43f7-aeec-755c622ee925","submissionId":"1b53a2a5-5108-5dd2-ae3d-bc26d5a1bb2d","warehouseId":"main","departures":[{"items":[{"productId":"kettle","batchId":null,"quantity":3}],"short":false,"moment":{"earliestMs":1798007597352,"latestMs":1798007597513,"warehouse":{"atMs":1798007597388,"steadySinceMs":1798007597352,"fallbackMs":1798008797361}}},{"items":[{"productId":"kettle","batchId":null,"quantity":1}],"short":true,"moment":{"earliestMs":1798007597352,"latestMs":1798007597513,"warehouse":{"atMs":1798007597388,"steadySinceMs":1798007597352,"fallbackMs":1798008797361}}}]}', NULL, 'de74e293-7caa-43f7-aeec-755c622ee925'),
('22', '0d9d43a1-f814-497e-b07c-a3ed5d091f5a', 'ORDER_ALLOCATED', '1', '1798007597513', '0f112c73-a0ca-4707-a8c8-58a200fc31db', '{"orderId":"de74e293-7caa-43f7-aeec-755c622ee925","submissionId":"1b53a2a5-5108-5dd2-ae3d-bc26d5a1bb2d","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":3}]}', NULL, 'de74e293-7caa-43f7-aeec-755c622ee925'),
('23', '65da0d25-294f-4896-a6aa-521f6366a5de', 'STATUS_CURSOR_MOVED', '1', '1798007597520', 'd6f25f49-ab58-4567-97a3-8fe29871e47d', '{"warehouseId":"main","updatedAtMs":1798007597388}', NULL, NULL),
('24', '84f0c96e-43a5-4125-8ab8-37eafc806a2b', 'SUBMISSION_QUEUED', '1', '1798007597650', 'c7a5881d-8d21-4b57-a0e0-29418389f94a', '{"orderId":"884e300c-acf4-44b6-ad0d-584148f88469","submissionId":"811e9082-441c-5f7b-9bbb-2a9f3b1cf7b7","warehouseId":"main","placedAtMs":1798007597122,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":1,"unitPrice":900,"batchId":"A-1","itemId":"assam"}]}', '884e300c-acf4-44b6-ad0d-584148f88469', '884e300c-acf4-44b6-ad0d-584148f88469'),
('25', '75d6f241-1ed2-4180-bd39-b295da7a2ee7', 'SUBMISSION_ATTEMPTED', '1', '1798007597659', '884e300c-acf4-44b6-ad0d-584148f88469', '{"orderId":"884e300c-acf4-44b6-ad0d-584148f88469","submissionId":"811e9082-441c-5f7b-9bbb-2a9f3b1cf7b7","warehouseId":"main"}', NULL, '884e300c-acf4-44b6-ad0d-584148f88469'),
('26', '1fd4de7d-9bab-4a4f-b205-8ac14d16389b', 'ORDER_SUBMITTED', '1', '1798007597669', '884e300c-acf4-44b6-ad0d-584148f88469', '{"orderId":"884e300c-acf4-44b6-ad0d-584148f88469","submissionId":"811e9082-441c-5f7b-9bbb-2a9f3b1cf7b7","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":1}]}', NULL, '884e300c-acf4-44b6-ad0d-584148f88469'),
('27', 'b0b909c4-6d5a-4dad-b7f1-5875c47f3829', 'STATUS_POLL_REQUESTED', '1', '1798007597714', '31f03ceb-028b-4d00-84f7-13b657703bd1', '{"warehouseId":"main","clockMs":1798007597614}', NULL, NULL),
('28', 'a83c6207-58ec-4bc5-b01b-38786b14874b', 'STATUS_CURSOR_MOVED', '1', '1798007597724', '4db09b48-d05c-46ac-ba36-f2157cc763a8', '{"warehouseId":"main","updatedAtMs":1798007597614}', NULL, NULL),
('29', 'c10b3e81-baea-483d-99a0-8f8b8d69048d', 'SUBMISSION_QUEUED', '1', '1798007597768', '1c1270d8-b9d2-4f4d-94e8-d9c08c121538', '{"orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","submissionId":"1bf418dd-bc9d-5247-8f7f-e4bceab77ea4","warehouseId":"main","placedAtMs":1798007597711,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":4,"batchId":"A-1","itemId":"assam"}]}', '42a63ccd-83d1-4905-98c9-afe208d8d070', '42a63ccd-83d1-4905-98c9-afe208d8d070'),
('30', '92ad9b7e-1621-4923-b2a0-f9e243c75eb3', 'SUBMISSION_ATTEMPTED', '1', '1798007597775', '42a63ccd-83d1-4905-98c9-afe208d8d070', '{"orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","submissionId":"1bf418dd-bc9d-5247-8f7f-e4bceab77ea4","warehouseId":"main"}', NULL, '42a63ccd-83d1-4905-98c9-afe208d8d070'),
('31', 'd5d91f82-26dc-4e04-ab01-c98035f37da2', 'SUBMISSION_DEFERRED', '1', '1798007597787', '42a63ccd-83d1-4905-98c9-afe208d8d070', '{"orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","submissionId":"1bf418dd-bc9d-5247-8f7f-e4bceab77ea4","warehouseId":"main","error":"The warehouse answered 500 to POST /order.","mayHaveArrived":true,"retryAtMs":1798007598037}', NULL, '42a63ccd-83d1-4905-98c9-afe208d8d070'),
('32', '2839b55a-96b9-4c30-8cf8-9528254b5bbd', 'SUBMISSION_RESUMED', '1', '1798007598038', '7670b73f-a0e5-4b2c-a99d-b80032aba752', '{"orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","submissionId":"1bf418dd-bc9d-5247-8f7f-e4bceab77ea4","warehouseId":"main"}', NULL, '42a63ccd-83d1-4905-98c9-afe208d8d070'),
('33', '97ee8c96-4673-4d67-b593-cb7ccc338dd3', 'SUBMISSION_ATTEMPTED', '1', '1798007598044', '42a63ccd-83d1-4905-98c9-afe208d8d070', '{"orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","submissionId":"1bf418dd-bc9d-5247-8f7f-e4bceab77ea4","warehouseId":"main"}', NULL, '42a63ccd-83d1-4905-98c9-afe208d8d070'),
('34', '39d45e84-9bd1-4846-95fb-672ea5859172', 'SUBMISSION_REFUSED', '1', '1798007598051', '42a63ccd-83d1-4905-98c9-afe208d8d070', '{"orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","submissionId":"1bf418dd-bc9d-5247-8f7f-e4bceab77ea4","warehouseId":"main","reason":"The warehouse answered 422 to POST /order: No such street"}', NULL, '42a63ccd-83d1-4905-98c9-afe208d8d070'),
('35', '3c34e192-6f3b-4dae-aaad-fc3463d394f0', 'SUBMISSION_REQUEUED', '1', '1798007598069', 'dbbf82c7-d6d6-48a9-8727-32d03e745f6e', '{"orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","submissionId":"1bf418dd-bc9d-5247-8f7f-e4bceab77ea4","warehouseId":"main"}', NULL, '42a63ccd-83d1-4905-98c9-afe208d8d070'),
('36', '7d9a3033-1cbc-436e-bf19-85380c24402b', 'SUBMISSION_ATTEMPTED', '1', '1798007598074', '42a63ccd-83d1-4905-98c9-afe208d8d070', '{"orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","submissionId":"1bf418dd-bc9d-5247-8f7f-e4bceab77ea4","warehouseId":"main"}', NULL, '42a63ccd-83d1-4905-98c9-afe208d8d070'),
('37', '23718160-94bf-407c-b820-283775e2b315', 'ORDER_SUBMITTED', '1', '1798007598084', '42a63ccd-83d1-4905-98c9-afe208d8d070', '{"orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","submissionId":"1bf418dd-bc9d-5247-8f7f-e4bceab77ea4","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":4}]}', NULL, '42a63ccd-83d1-4905-98c9-afe208d8d070'),
('38', '0cc5e598-4400-401d-ad01-fbd55cd12612', 'SUBMISSION_QUEUED', '1', '1798007598261', 'fc421613-95fc-4638-aa6b-2931f69acf03', '{"orderId":"64943f07-eda1-4597-be44-90e33d8d5ce8","submissionId":"c3449710-a85c-5cf1-8264-ee9d9ee75527","warehouseId":"main","placedAtMs":1798007598156,"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batchId":null,"itemId":"rooibos"}]}', '64943f07-eda1-4597-be44-90e33d8d5ce8', '64943f07-eda1-4597-be44-90e33d8d5ce8'),
('39', '10668f2f-f8a4-40a3-95e2-c06eab3d50ed', 'SUBMISSION_ATTEMPTED', '1', '1798007598267', '64943f07-eda1-4597-be44-90e33d8d5ce8', '{"orderId":"64943f07-eda1-4597-be44-90e33d8d5ce8","submissionId":"c3449710-a85c-5cf1-8264-ee9d9ee75527","warehouseId":"main"}', NULL, '64943f07-eda1-4597-be44-90e33d8d5ce8'),
('40', 'aca98473-ced8-4c58-92e7-a0183d68d31a', 'ORDER_SUBMITTED', '1', '1798007598278', '64943f07-eda1-4597-be44-90e33d8d5ce8', '{"orderId":"64943f07-eda1-4597-be44-90e33d8d5ce8","submissionId":"c3449710-a85c-5cf1-8264-ee9d9ee75527","warehouseId":"main","items":[{"productId":"rooibos","batchId":null,"quantity":4}]}', NULL, '64943f07-eda1-4597-be44-90e33d8d5ce8'),
('41', 'de79663e-ebd9-4aed-ac8a-c62464bc6f37', 'SUBMISSION_CANCELLATION_REQUESTED', '1', '1798007598363', 'bc625485-7103-493f-8f9b-d62741ba00fe', '{"orderId":"64943f07-eda1-4597-be44-90e33d8d5ce8","submissionId":"c3449710-a85c-5cf1-8264-ee9d9ee75527","warehouseId":"main"}', NULL, '64943f07-eda1-4597-be44-90e33d8d5ce8'),
('42', '96a05d7a-9ee1-482e-b596-76abff46ecfb', 'SUBMISSION_CANCELLED', '1', '1798007598373', '64943f07-eda1-4597-be44-90e33d8d5ce8', '{"orderId":"64943f07-eda1-4597-be44-90e33d8d5ce8","submissionId":"c3449710-a85c-5cf1-8264-ee9d9ee75527","warehouseId":"main","items":[{"productId":"rooibos","batchId":null,"quantity":4}],"by":"shop"}', NULL, '64943f07-eda1-4597-be44-90e33d8d5ce8'),
('43', '81075cd0-882b-496b-b4fa-845476d970d9', 'SUBMISSION_CANCELLATION_REQUESTED', '1', '1798007598462', 'aab468af-efae-4502-b3bb-648d14fa4a9b', '{"orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","submissionId":"1bf418dd-bc9d-5247-8f7f-e4bceab77ea4","warehouseId":"main"}', NULL, '42a63ccd-83d1-4905-98c9-afe208d8d070'),
('44', '3ec98e9c-bfd1-48c2-9f5e-bcb51d709b64', 'SUBMISSION_CANCELLATION_REFUSED', '1', '1798007598477', '42a63ccd-83d1-4905-98c9-afe208d8d070', '{"orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","submissionId":"1bf418dd-bc9d-5247-8f7f-e4bceab77ea4","warehouseId":"main","reason":"The warehouse says that it is too late."}', NULL, '42a63ccd-83d1-4905-98c9-afe208d8d070'),
('45', '43c1eabf-c838-4d67-9075-4ef796511307', 'STATUS_POLL_REQUESTED', '1', '1798007598613', 'fabea5a9-712c-4ef5-8af4-31d21eada3d6', '{"warehouseId":"main","clockMs":1798007598511}', NULL, NULL),
('46', '27438095-8a75-4568-8c41-13b61bdada5c', 'ORDER_SHIPPED', '1', '1798007598622', '1f463705-d8a4-42b0-be42-fb1e54388672', '{"orderId":"379a46c1-164b-4ccc-a8db-089aeabc4711","submissionId":"5112642b-26ae-56e9-b1be-95144d0d2b8d","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":3}]}', NULL, '379a46c1-164b-4ccc-a8db-089aeabc4711'),
('47', 'b3c31043-681f-43a9-994e-f75955cdf24d', 'ORDER_SHIPPED', '1', '1798007598622', 'bd4a9ab0-a3b7-4264-997b-94ad42bd5380', '{"orderId":"884e300c-acf4-44b6-ad0d-584148f88469","submissionId":"bb0ff304-0bbf-5834-b554-2bed0364a6d2","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":3}]}', NULL, '884e300c-acf4-44b6-ad0d-584148f88469'),
('48', '52a5590d-82b3-4816-aeea-e9aed79707fc', 'ORDER_SHIPPED', '1', '1798007598622', '922fda3b-2163-47a1-bf5e-743fb56c05fa', '{"orderId":"de74e293-7caa-43f7-aeec-755c622ee925","submissionId":"1b53a2a5-5108-5dd2-ae3d-bc26d5a1bb2d","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":3}]}', NULL, 'de74e293-7caa-43f7-aeec-755c622ee925'),
('49', '6c0bb521-cb9c-4f0c-9ce0-c67f50cafc2c', 'SUBMISSION_DATED', '1', '1798007598622', 'dd7313b0-d05d-4269-a58a-94baebbedbc3', '{"orderId":"884e300c-acf4-44b6-ad0d-584148f88469","submissionId":"811e9082-441c-5f7b-9bbb-2a9f3b1cf7b7","warehouseId":"main","departures":[{"items":[{"productId":"assam","batchId":"A-1","quantity":1}],"short":false,"moment":{"earliestMs":1798007597659,"latestMs":1798007598622,"warehouse":{"atMs":1798007598396,"steadySinceMs":1798007597659,"fallbackMs":1798008797669}}}]}', NULL, '884e300c-acf4-44b6-ad0d-584148f88469'),
('50', '4ea2806c-cbb2-4c59-9dda-ad0b8b946a23', 'ORDER_ALLOCATED', '1', '1798007598622', 'dd7313b0-d05d-4269-a58a-94baebbedbc3', '{"orderId":"884e300c-acf4-44b6-ad0d-584148f88469","submissionId":"811e9082-441c-5f7b-9bbb-2a9f3b1cf7b7","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":1}]}', NULL, '884e300c-acf4-44b6-ad0d-584148f88469'),
('51', '1be5250e-c881-446b-8383-6fe6d203bcd2', 'ORDER_SHIPPED', '1', '1798007598622', 'dd7313b0-d05d-4269-a58a-94baebbedbc3', '{"orderId":"884e300c-acf4-44b6-ad0d-584148f88469","submissionId":"811e9082-441c-5f7b-9bbb-2a9f3b1cf7b7","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":1}]}', NULL, '884e300c-acf4-44b6-ad0d-584148f88469'),
('52', 'de537697-5817-4477-8063-1ee37f1e04c3', 'SUBMISSION_DATED', '1', '1798007598622', '11c0fc7b-7fbe-4ab7-a7a1-9a5664c04524', '{"orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","submissionId":"1bf418dd-bc9d-5247-8f7f-e4bceab77ea4","warehouseId":"main","departures":[{"items":[{"productId":"assam","batchId":"A-1","quantity":4}],"short":false,"moment":{"earliestMs":1798007597775,"latestMs":1798007598622,"warehouse":{"atMs":1798007598396,"steadySinceMs":1798007597775,"fallbackMs":1798008798084}}}]}', NULL, '42a63ccd-83d1-4905-98c9-afe208d8d070'),
('53', '20d64182-2aee-43b8-9c1c-153c49c28e23', 'ORDER_ALLOCATED', '1', '1798007598622', '11c0fc7b-7fbe-4ab7-a7a1-9a5664c04524', '{"orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","submissionId":"1bf418dd-bc9d-5247-8f7f-e4bceab77ea4","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":4}]}', NULL, '42a63ccd-83d1-4905-98c9-afe208d8d070'),
('54', '352b1dc8-b9e8-4e61-b926-4e9b32a2559d', 'ORDER_SHIPPED', '1', '1798007598622', '11c0fc7b-7fbe-4ab7-a7a1-9a5664c04524', '{"orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","submissionId":"1bf418dd-bc9d-5247-8f7f-e4bceab77ea4","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":4}]}', NULL, '42a63ccd-83d1-4905-98c9-afe208d8d070'),
('55', 'd94d2595-a513-4785-923a-f0204f0211dd', 'STATUS_CURSOR_MOVED', '1', '1798007598628', 'bb1aa745-90e6-4795-8c91-4c9e3df29b96', '{"warehouseId":"main","updatedAtMs":1798007598501}', NULL, NULL),
('56', 'd64ee1cc-38fc-4873-8a11-6cadb4926f95', 'SUBMISSION_QUEUED', '1', '1798007598741', '9ae57f04-e78e-4508-a94d-c0643132dd40', '{"orderId":"54f412ba-be14-4f03-bb31-dcd6e3c06989","submissionId":"a45cf82a-d46c-5af1-8673-d90917ae9fac","warehouseId":"annex","placedAtMs":1798007598684,"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batchId":null,"itemId":"caddy"}]}', '54f412ba-be14-4f03-bb31-dcd6e3c06989', '54f412ba-be14-4f03-bb31-dcd6e3c06989'),
('57', 'd522cb9d-935e-4072-9553-472b3bc97ed1', 'SUBMISSION_ATTEMPTED', '1', '1798007598746', '54f412ba-be14-4f03-bb31-dcd6e3c06989', '{"orderId":"54f412ba-be14-4f03-bb31-dcd6e3c06989","submissionId":"a45cf82a-d46c-5af1-8673-d90917ae9fac","warehouseId":"annex"}', NULL, '54f412ba-be14-4f03-bb31-dcd6e3c06989'),
('58', 'c1123726-dced-4bd9-8b4a-93567a6a010f', 'ORDER_SUBMITTED', '1', '1798007598766', '54f412ba-be14-4f03-bb31-dcd6e3c06989', '{"orderId":"54f412ba-be14-4f03-bb31-dcd6e3c06989","submissionId":"a45cf82a-d46c-5af1-8673-d90917ae9fac","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, '54f412ba-be14-4f03-bb31-dcd6e3c06989'),
('59', 'f7bacf76-c13a-4901-9f80-67116879c74a', 'SUBMISSION_DATED', '1', '1798007598824', '7db1b353-7632-4944-b306-e633d45ddd0c', '{"orderId":"54f412ba-be14-4f03-bb31-dcd6e3c06989","submissionId":"a45cf82a-d46c-5af1-8673-d90917ae9fac","warehouseId":"annex","departures":[{"items":[{"productId":"caddy","batchId":null,"quantity":4}],"short":false,"moment":{"earliestMs":1798007598746,"latestMs":1798007598824,"warehouse":null}}]}', NULL, '54f412ba-be14-4f03-bb31-dcd6e3c06989'),
('60', '0b281be6-bba4-478f-9d07-3bcf70b70a89', 'ORDER_ALLOCATED', '1', '1798007598824', '7db1b353-7632-4944-b306-e633d45ddd0c', '{"orderId":"54f412ba-be14-4f03-bb31-dcd6e3c06989","submissionId":"a45cf82a-d46c-5af1-8673-d90917ae9fac","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, '54f412ba-be14-4f03-bb31-dcd6e3c06989'),
('61', '1af52409-8174-4dff-b102-2d98994c1bb3', 'ORDER_SHIPPED', '1', '1798007598824', '7db1b353-7632-4944-b306-e633d45ddd0c', '{"orderId":"54f412ba-be14-4f03-bb31-dcd6e3c06989","submissionId":"a45cf82a-d46c-5af1-8673-d90917ae9fac","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, '54f412ba-be14-4f03-bb31-dcd6e3c06989'),
('62', '8cd72e1b-8460-4ac2-94ee-717aa18c3123', 'ORDER_FILE_REMOVAL_QUEUED', '1', '1798007598864', '32df43f4-5eb3-407a-8984-e47ba8584e4d', '{"submissionId":"a45cf82a-d46c-5af1-8673-d90917ae9fac","warehouseId":"annex"}', NULL, NULL),
('63', '6e2dfd45-77de-4085-87b4-b8a77aed0885', 'ORDER_FILE_REMOVED', '1', '1798007598878', '5866c283-9f0c-46ad-a226-f1367f1c2c45', '{"submissionId":"a45cf82a-d46c-5af1-8673-d90917ae9fac","warehouseId":"annex"}', NULL, NULL),
('64', '9f721ebd-acdc-40cb-bf2d-c563ef6adecd', 'ERASURE_TAKEN_ON', '1', '1798007598965', '32df43f4-5eb3-407a-8984-e47ba8584e4d', '{"erasureId":"32df43f4-5eb3-407a-8984-e47ba8584e4d","owner":"customer:cy","requestedAtMs":1798007598843}', NULL, NULL),
('65', '92fcc902-2f41-48b9-88d6-9637195764a5', 'ERASURE_CONFIRMED', '1', '1798007598979', '32df43f4-5eb3-407a-8984-e47ba8584e4d', '{"erasureId":"32df43f4-5eb3-407a-8984-e47ba8584e4d","owner":"customer:cy"}', NULL, NULL),
('66', 'a4b61c52-f67f-452d-beb8-ec2d96febb79', 'SUBMISSION_QUEUED', '1', '1798007599370', 'e6906fbd-b64d-4ff1-bde4-95a1c4f64d70', '{"orderId":"1b7311fc-3bc6-406d-8d20-4cafbab2b782","submissionId":"066a6e64-4634-558a-9ade-b94d1943e9b0","warehouseId":"main","placedAtMs":1798007599272,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batchId":"A-1","itemId":"assam"}]}', '1b7311fc-3bc6-406d-8d20-4cafbab2b782', '1b7311fc-3bc6-406d-8d20-4cafbab2b782'),
('67', 'a5a77eee-f7c9-4366-9d7d-ca6a1300c541', 'SUBMISSION_ATTEMPTED', '1', '1798007599377', '1b7311fc-3bc6-406d-8d20-4cafbab2b782', '{"orderId":"1b7311fc-3bc6-406d-8d20-4cafbab2b782","submissionId":"066a6e64-4634-558a-9ade-b94d1943e9b0","warehouseId":"main"}', NULL, '1b7311fc-3bc6-406d-8d20-4cafbab2b782'),
('68', '140c2363-d5eb-4a48-aada-c8ae730c9853', 'ORDER_SUBMITTED', '1', '1798007599387', '1b7311fc-3bc6-406d-8d20-4cafbab2b782', '{"orderId":"1b7311fc-3bc6-406d-8d20-4cafbab2b782","submissionId":"066a6e64-4634-558a-9ade-b94d1943e9b0","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":2}]}', NULL, '1b7311fc-3bc6-406d-8d20-4cafbab2b782'),
('69', '81e80985-b448-478e-924f-c147430725af', 'SUBMISSION_CANCELLATION_REQUESTED', '1', '1798007599468', '9019831c-b967-4c47-91c4-8ae2c105e323', '{"orderId":"1b7311fc-3bc6-406d-8d20-4cafbab2b782","submissionId":"066a6e64-4634-558a-9ade-b94d1943e9b0","warehouseId":"main"}', NULL, '1b7311fc-3bc6-406d-8d20-4cafbab2b782'),
('70', 'fd72a235-56de-440f-84de-4cff1663ea96', 'SUBMISSION_CANCELLED', '1', '1798007599476', '1b7311fc-3bc6-406d-8d20-4cafbab2b782', '{"orderId":"1b7311fc-3bc6-406d-8d20-4cafbab2b782","submissionId":"066a6e64-4634-558a-9ade-b94d1943e9b0","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":2}],"by":"shop"}', NULL, '1b7311fc-3bc6-406d-8d20-4cafbab2b782'),
('71', '45f5fece-6a02-4251-9aa2-8251d7fcf023', 'SUBMISSION_QUEUED', '1', '1798007599668', '1ac39f81-7f9c-4f1e-958f-3918689834d0', '{"orderId":"9ba8bc25-07c1-4ef6-b9ea-2fab8957c3dc","submissionId":"0c4655ff-2b9e-583b-a4cb-821ad9ea0ae8","warehouseId":"main","placedAtMs":1798007599624,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batchId":"A-1","itemId":"assam"}]}', '9ba8bc25-07c1-4ef6-b9ea-2fab8957c3dc', '9ba8bc25-07c1-4ef6-b9ea-2fab8957c3dc'),
('72', '1e929852-085b-418e-96d0-1c7c2371886e', 'SUBMISSION_ATTEMPTED', '1', '1798007599676', '9ba8bc25-07c1-4ef6-b9ea-2fab8957c3dc', '{"orderId":"9ba8bc25-07c1-4ef6-b9ea-2fab8957c3dc","submissionId":"0c4655ff-2b9e-583b-a4cb-821ad9ea0ae8","warehouseId":"main"}', NULL, '9ba8bc25-07c1-4ef6-b9ea-2fab8957c3dc'),
('73', '253909d9-3f27-4688-be7f-4a51fee87cf9', 'ORDER_SUBMITTED', '1', '1798007599684', '9ba8bc25-07c1-4ef6-b9ea-2fab8957c3dc', '{"orderId":"9ba8bc25-07c1-4ef6-b9ea-2fab8957c3dc","submissionId":"0c4655ff-2b9e-583b-a4cb-821ad9ea0ae8","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":2}]}', NULL, '9ba8bc25-07c1-4ef6-b9ea-2fab8957c3dc'),
('74', '4d1ecb7d-867d-4343-8303-cc99f77f3889', 'SUBMISSION_QUEUED', '1', '1798007600279', 'cfbdf8db-9807-48b7-b0f4-c27f81f7a8cc', '{"orderId":"f94786ff-2424-45fe-86e1-3b94859e613d","submissionId":"c2ff7f28-42b2-5820-a047-e2c76da59a7f","warehouseId":"sellers","placedAtMs":1798007600223,"items":[{"productId":"4869846c-50e8-4331-b2b3-e87211632be4","sku":"4869846c-50e8-4331-b2b3-e87211632be4","name":"Brass lamp","category":null,"quantity":1,"itemId":"4869846c-50e8-4331-b2b3-e87211632be4","batchId":null}]}', NULL, 'f94786ff-2424-45fe-86e1-3b94859e613d'),
('75', '98fc68d0-ed5f-4284-b1be-caa50a9c2bd1', 'SALE_OPENED', '1', '1798007600279', 'cfbdf8db-9807-48b7-b0f4-c27f81f7a8cc', '{"orderId":"f94786ff-2424-45fe-86e1-3b94859e613d","submissionId":"c2ff7f28-42b2-5820-a047-e2c76da59a7f","seller":"customer:sue","placedAtMs":1798007600223,"currency":"USD","items":[{"productId":"4869846c-50e8-4331-b2b3-e87211632be4","name":"Brass lamp","quantity":1,"unitPrice":1000}]}', NULL, 'f94786ff-2424-45fe-86e1-3b94859e613d'),
('76', '15b05dc2-07be-4688-8739-ff1bc6a0765a', 'ORDER_SUBMITTED', '1', '1798007600279', 'cfbdf8db-9807-48b7-b0f4-c27f81f7a8cc', '{"orderId":"f94786ff-2424-45fe-86e1-3b94859e613d","submissionId":"c2ff7f28-42b2-5820-a047-e2c76da59a7f","warehouseId":"sellers","items":[{"productId":"4869846c-50e8-4331-b2b3-e87211632be4","batchId":null,"quantity":1}]}', NULL, 'f94786ff-2424-45fe-86e1-3b94859e613d'),
('77', 'ab4f4740-fc64-4449-8a8b-2609df17ca2e', 'ORDER_SHIPPED', '1', '1798007600346', 'abc39d99-8d1d-4c68-9efd-294865662099', '{"orderId":"f94786ff-2424-45fe-86e1-3b94859e613d","submissionId":"c2ff7f28-42b2-5820-a047-e2c76da59a7f","warehouseId":"sellers","items":[{"productId":"4869846c-50e8-4331-b2b3-e87211632be4","batchId":null,"quantity":1}]}', NULL, 'f94786ff-2424-45fe-86e1-3b94859e613d'),
('78', '63726755-5071-4ef8-8433-62fe8759b62f', 'SUBMISSION_QUEUED', '1', '1798007600743', '1e85b5de-7bb1-4f56-8c0c-df0e6d05ab86', '{"orderId":"452eb0dc-2a7c-43f1-b7d8-15e597da9b1e","submissionId":"7490d29e-6f19-5229-84e2-cc2bd60dbf8a","warehouseId":"main","placedAtMs":1798007600614,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batchId":"A-1","itemId":"assam"}]}', '452eb0dc-2a7c-43f1-b7d8-15e597da9b1e', '452eb0dc-2a7c-43f1-b7d8-15e597da9b1e'),
('79', 'b0b30844-87e5-46aa-ab86-925cad62eba5', 'SUBMISSION_ATTEMPTED', '1', '1798007600747', '452eb0dc-2a7c-43f1-b7d8-15e597da9b1e', '{"orderId":"452eb0dc-2a7c-43f1-b7d8-15e597da9b1e","submissionId":"7490d29e-6f19-5229-84e2-cc2bd60dbf8a","warehouseId":"main"}', NULL, '452eb0dc-2a7c-43f1-b7d8-15e597da9b1e'),
('80', '90cccb00-2cc4-4108-beb1-6df59b4e3fd4', 'ORDER_SUBMITTED', '1', '1798007600756', '452eb0dc-2a7c-43f1-b7d8-15e597da9b1e', '{"orderId":"452eb0dc-2a7c-43f1-b7d8-15e597da9b1e","submissionId":"7490d29e-6f19-5229-84e2-cc2bd60dbf8a","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":2}]}', NULL, '452eb0dc-2a7c-43f1-b7d8-15e597da9b1e'),
('81', 'ad351dea-2dc2-4695-bddd-913a9190ca57', 'SUBMISSION_QUEUED', '1', '1798007600853', 'e6d3f452-3a60-4f80-8b47-d1f156199838', '{"orderId":"f51dceb4-dcfc-4d69-a98a-f2cea6b374b8","submissionId":"5ebef64c-7a39-5913-9d2c-c77cab4c9793","warehouseId":"main","placedAtMs":1798007600779,"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batchId":null,"itemId":"rooibos"}]}', 'f51dceb4-dcfc-4d69-a98a-f2cea6b374b8', 'f51dceb4-dcfc-4d69-a98a-f2cea6b374b8'),
('82', '801cd696-4885-4e24-a9e7-e4442463a9a1', 'SUBMISSION_ATTEMPTED', '1', '1798007600858', 'f51dceb4-dcfc-4d69-a98a-f2cea6b374b8', '{"orderId":"f51dceb4-dcfc-4d69-a98a-f2cea6b374b8","submissionId":"5ebef64c-7a39-5913-9d2c-c77cab4c9793","warehouseId":"main"}', NULL, 'f51dceb4-dcfc-4d69-a98a-f2cea6b374b8'),
('83', '4577cbf2-f516-46af-9e22-9f2f8e46cd6e', 'SUBMISSION_REFUSED', '1', '1798007600863', 'f51dceb4-dcfc-4d69-a98a-f2cea6b374b8', '{"orderId":"f51dceb4-dcfc-4d69-a98a-f2cea6b374b8","submissionId":"5ebef64c-7a39-5913-9d2c-c77cab4c9793","warehouseId":"main","reason":"The warehouse answered 422 to POST /order: No such street"}', NULL, 'f51dceb4-dcfc-4d69-a98a-f2cea6b374b8'),
('84', 'a13fc8a0-752b-49b0-ace3-dff9ef55d294', 'SUBMISSION_QUEUED', '1', '1798007600953', '051b1dad-2562-4da0-842e-44ca1144f165', '{"orderId":"9fcbddc0-302a-4f9b-81c7-0f600ec88ded","submissionId":"10b8879c-4edf-526b-9ad0-c760e96a9720","warehouseId":"annex","placedAtMs":1798007600914,"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batchId":null,"itemId":"caddy"}]}', '9fcbddc0-302a-4f9b-81c7-0f600ec88ded', '9fcbddc0-302a-4f9b-81c7-0f600ec88ded'),
('85', '845051c9-9b7b-44aa-8d34-1044a6df29fa', 'SUBMISSION_ATTEMPTED', '1', '1798007600959', '9fcbddc0-302a-4f9b-81c7-0f600ec88ded', '{"orderId":"9fcbddc0-302a-4f9b-81c7-0f600ec88ded","submissionId":"10b8879c-4edf-526b-9ad0-c760e96a9720","warehouseId":"annex"}', NULL, '9fcbddc0-302a-4f9b-81c7-0f600ec88ded'),
('86', '45456248-1c9d-4d4b-912f-75a5679340cb', 'ORDER_SUBMITTED', '1', '1798007600965', '9fcbddc0-302a-4f9b-81c7-0f600ec88ded', '{"orderId":"9fcbddc0-302a-4f9b-81c7-0f600ec88ded","submissionId":"10b8879c-4edf-526b-9ad0-c760e96a9720","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, '9fcbddc0-302a-4f9b-81c7-0f600ec88ded'),
('87', 'dcccd8e1-b466-4fae-a446-92ec07aeac02', 'STATUS_POLL_REQUESTED', '1', '1798007601140', 'cc87bc43-e8ef-470c-a4bf-ce94b095c241', '{"warehouseId":"main","clockMs":1798007601040}', NULL, NULL),
('88', 'f95f473f-8c5c-48be-9a42-56daeaa81079', 'STATUS_CURSOR_MOVED', '1', '1798007601154', '661bfc12-8db5-4e20-b293-f5295f662b05', '{"warehouseId":"main","updatedAtMs":1798007600755}', NULL, NULL);
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('commerce', '245', '327704f4-74ee-4b2d-8e62-a29e8e114850'),
('warehouse-sync', '41', '4a703899-fe26-4b87-84b8-6600a3c35704');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-23 06:33:07.856047');
INSERT INTO public.pace OVERRIDING SYSTEM VALUE VALUES
('annex', '{"inFlight":0,"cooling":[],"pausedUntilMs":0}'),
('main', '{"inFlight":0,"cooling":[],"pausedUntilMs":0}');
INSERT INTO public.personal_data OVERRIDING SYSTEM VALUE VALUES
('1b7311fc-3bc6-406d-8d20-4cafbab2b782', E'{"id":"1b7311fc-3bc6-406d-8d20-4cafbab2b782","owner":"customer:di","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"},"notes":"A present"}}', 'customer:di'),
('379a46c1-164b-4ccc-a8db-089aeabc4711', E'{"id":"379a46c1-164b-4ccc-a8db-089aeabc4711","owner":"customer:ann","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"},"notes":"Ring twice"}}', 'customer:ann'),
('42a63ccd-83d1-4905-98c9-afe208d8d070', E'{"id":"42a63ccd-83d1-4905-98c9-afe208d8d070","owner":"customer:bo","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:bo'),
('452eb0dc-2a7c-43f1-b7d8-15e597da9b1e', E'{"id":"452eb0dc-2a7c-43f1-b7d8-15e597da9b1e","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'guest:EeWU9IGVjBDjAV0L8ER6Iv'),
('64943f07-eda1-4597-be44-90e33d8d5ce8', E'{"id":"64943f07-eda1-4597-be44-90e33d8d5ce8","owner":"customer:ann","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:ann'),
('884e300c-acf4-44b6-ad0d-584148f88469', E'{"id":"884e300c-acf4-44b6-ad0d-584148f88469","owner":"customer:bo","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:bo'),
('9ba8bc25-07c1-4ef6-b9ea-2fab8957c3dc', E'{"id":"9ba8bc25-07c1-4ef6-b9ea-2fab8957c3dc","owner":"customer:di","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"},"notes":"A present"}}', 'customer:di'),
('9fcbddc0-302a-4f9b-81c7-0f600ec88ded', E'{"id":"9fcbddc0-302a-4f9b-81c7-0f600ec88ded","owner":"customer:bo","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:bo'),
('de74e293-7caa-43f7-aeec-755c622ee925', E'{"id":"de74e293-7caa-43f7-aeec-755c622ee925","owner":"customer:bo","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:bo'),
('f51dceb4-dcfc-4d69-a98a-f2cea6b374b8', E'{"id":"f51dceb4-dcfc-4d69-a98a-f2cea6b374b8","owner":"customer:ann","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:ann');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-23 06:33:07.885431'),
('2', '0002_sales', '2026-12-23 06:33:07.885431');
INSERT INTO read_model.orders OVERRIDING SYSTEM VALUE VALUES
('1b7311fc-3bc6-406d-8d20-4cafbab2b782', '{"submissionIds":["066a6e64-4634-558a-9ade-b94d1943e9b0"]}'),
('379a46c1-164b-4ccc-a8db-089aeabc4711', '{"submissionIds":["5112642b-26ae-56e9-b1be-95144d0d2b8d"]}'),
('42a63ccd-83d1-4905-98c9-afe208d8d070', '{"submissionIds":["1bf418dd-bc9d-5247-8f7f-e4bceab77ea4"]}'),
('452eb0dc-2a7c-43f1-b7d8-15e597da9b1e', '{"submissionIds":["7490d29e-6f19-5229-84e2-cc2bd60dbf8a"]}'),
('54f412ba-be14-4f03-bb31-dcd6e3c06989', '{"submissionIds":["a45cf82a-d46c-5af1-8673-d90917ae9fac"]}'),
('64943f07-eda1-4597-be44-90e33d8d5ce8', '{"submissionIds":["c3449710-a85c-5cf1-8264-ee9d9ee75527"]}'),
('884e300c-acf4-44b6-ad0d-584148f88469', '{"submissionIds":["bb0ff304-0bbf-5834-b554-2bed0364a6d2","811e9082-441c-5f7b-9bbb-2a9f3b1cf7b7"]}'),
('9ba8bc25-07c1-4ef6-b9ea-2fab8957c3dc', '{"submissionIds":["0c4655ff-2b9e-583b-a4cb-821ad9ea0ae8"]}'),
('9fcbddc0-302a-4f9b-81c7-0f600ec88ded', '{"submissionIds":["10b8879c-4edf-526b-9ad0-c760e96a9720"]}'),
('de74e293-7caa-43f7-aeec-755c622ee925', '{"submissionIds":["1b53a2a5-5108-5dd2-ae3d-bc26d5a1bb2d"]}'),
('f51dceb4-dcfc-4d69-a98a-f2cea6b374b8', '{"submissionIds":["5ebef64c-7a39-5913-9d2c-c77cab4c9793"]}'),
('f94786ff-2424-45fe-86e1-3b94859e613d', '{"submissionIds":["c2ff7f28-42b2-5820-a047-e2c76da59a7f"]}');
INSERT INTO read_model.sales OVERRIDING SYSTEM VALUE VALUES
('c2ff7f28-42b2-5820-a047-e2c76da59a7f', '{"orderId":"f94786ff-2424-45fe-86e1-3b94859e613d","submissionId":"c2ff7f28-42b2-5820-a047-e2c76da59a7f","seller":"customer:sue","placedAtMs":1798007600223,"currency":"USD","items":[{"productId":"4869846c-50e8-4331-b2b3-e87211632be4","name":"Brass lamp","quantity":1,"unitPrice":1000}],"status":"shipped","sequence":75,"shippedAtMs":1798007600346}', 'customer:sue', 'shipped', '75');
INSERT INTO read_model.status_feeds OVERRIDING SYSTEM VALUE VALUES
('main', '{"cursorMs":1798007600755,"clockMs":1798007601040,"clockWentBackAtMs":0,"pollsRequested":7}');
INSERT INTO read_model.submissions OVERRIDING SYSTEM VALUE VALUES
('066a6e64-4634-558a-9ade-b94d1943e9b0', '{"orderId":"1b7311fc-3bc6-406d-8d20-4cafbab2b782","submissionId":"066a6e64-4634-558a-9ade-b94d1943e9b0","warehouseId":"main","placedAtMs":1798007599272,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batchId":"A-1","itemId":"assam"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":66,"status":"cancelled","firstAttemptAtMs":1798007599377,"acceptedAtMs":1798007599387,"dated":false,"shortages":[],"cancelling":false}', '66', NULL, NULL, NULL, 'main', NULL, '1798007599272', NULL, NULL),
('0c4655ff-2b9e-583b-a4cb-821ad9ea0ae8', '{"orderId":"9ba8bc25-07c1-4ef6-b9ea-2fab8957c3dc","submissionId":"0c4655ff-2b9e-583b-a4cb-821ad9ea0ae8","warehouseId":"main","placedAtMs":1798007599624,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batchId":"A-1","itemId":"assam"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":71,"status":"submitted","firstAttemptAtMs":1798007599676,"acceptedAtMs":1798007599684,"dated":false,"shortages":[],"cancelling":false}', '71', NULL, 'main', 'main', 'main', 'open', '1798007599624', NULL, NULL),
('10b8879c-4edf-526b-9ad0-c760e96a9720', '{"orderId":"9fcbddc0-302a-4f9b-81c7-0f600ec88ded","submissionId":"10b8879c-4edf-526b-9ad0-c760e96a9720","warehouseId":"annex","placedAtMs":1798007600914,"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batchId":null,"itemId":"caddy"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":84,"status":"submitted","firstAttemptAtMs":1798007600959,"acceptedAtMs":1798007600965,"dated":false,"shortages":[],"cancelling":false}', '84', NULL, 'annex', 'annex', 'annex', 'open', '1798007600914', NULL, NULL),
('1b53a2a5-5108-5dd2-ae3d-bc26d5a1bb2d', '{"orderId":"de74e293-7caa-43f7-aeec-755c622ee925","submissionId":"1b53a2a5-5108-5dd2-ae3d-bc26d5a1bb2d","warehouseId":"main","placedAtMs":1798007597318,"items":[{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","quantity":4,"batchId":null,"itemId":"kettle"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":10,"status":"shipped","firstAttemptAtMs":1798007597352,"acceptedAtMs":1798007597361,"dated":true,"shortages":[{"productId":"kettle","batchId":null,"quantity":1}],"cancelling":false}', '10', NULL, NULL, NULL, 'main', NULL, '1798007597318', NULL, NULL),
('1bf418dd-bc9d-5247-8f7f-e4bceab77ea4', '{"orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","submissionId":"1bf418dd-bc9d-5247-8f7f-e4bceab77ea4","warehouseId":"main","placedAtMs":1798007597711,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":4,"batchId":"A-1","itemId":"assam"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":29,"status":"shipped","firstAttemptAtMs":1798007597775,"acceptedAtMs":1798007598084,"dated":true,"shortages":[],"cancelling":false}', '29', NULL, NULL, NULL, 'main', NULL, '1798007597711', NULL, NULL),
('5112642b-26ae-56e9-b1be-95144d0d2b8d', '{"orderId":"379a46c1-164b-4ccc-a8db-089aeabc4711","submissionId":"5112642b-26ae-56e9-b1be-95144d0d2b8d","warehouseId":"main","placedAtMs":1798007596711,"items":[{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","quantity":4,"batchId":null,"itemId":"sencha"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":4,"status":"shipped","firstAttemptAtMs":1798007596980,"acceptedAtMs":1798007597018,"dated":true,"shortages":[{"productId":"sencha","batchId":null,"quantity":1}],"cancelling":false}', '4', NULL, NULL, NULL, 'main', NULL, '1798007596711', NULL, NULL),
('5ebef64c-7a39-5913-9d2c-c77cab4c9793', '{"orderId":"f51dceb4-dcfc-4d69-a98a-f2cea6b374b8","submissionId":"5ebef64c-7a39-5913-9d2c-c77cab4c9793","warehouseId":"main","placedAtMs":1798007600779,"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batchId":null,"itemId":"rooibos"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":{"message":"The warehouse answered 422 to POST /order: No such street","atMs":1798007600863},"sequence":81,"status":"refused","firstAttemptAtMs":1798007600858,"acceptedAtMs":null,"dated":false,"shortages":[],"cancelling":false}', '81', NULL, 'main', NULL, 'main', 'refused', '1798007600779', '1798007600863', NULL),
('7490d29e-6f19-5229-84e2-cc2bd60dbf8a', '{"orderId":"452eb0dc-2a7c-43f1-b7d8-15e597da9b1e","submissionId":"7490d29e-6f19-5229-84e2-cc2bd60dbf8a","warehouseId":"main","placedAtMs":1798007600614,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batchId":"A-1","itemId":"assam"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":78,"status":"submitted","firstAttemptAtMs":1798007600747,"acceptedAtMs":1798007600756,"dated":false,"shortages":[],"cancelling":false}', '78', NULL, 'main', 'main', 'main', 'open', '1798007600614', NULL, NULL),
('811e9082-441c-5f7b-9bbb-2a9f3b1cf7b7', '{"orderId":"884e300c-acf4-44b6-ad0d-584148f88469","submissionId":"811e9082-441c-5f7b-9bbb-2a9f3b1cf7b7","warehouseId":"main","placedAtMs":1798007597122,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":1,"unitPrice":900,"batchId":"A-1","itemId":"assam"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":24,"status":"shipped","firstAttemptAtMs":1798007597659,"acceptedAtMs":1798007597669,"dated":true,"shortages":[],"cancelling":false}', '24', NULL, NULL, NULL, 'main', NULL, '1798007597122', NULL, NULL),
('a45cf82a-d46c-5af1-8673-d90917ae9fac', '{"orderId":"54f412ba-be14-4f03-bb31-dcd6e3c06989","submissionId":"a45cf82a-d46c-5af1-8673-d90917ae9fac","warehouseId":"annex","placedAtMs":1798007598684,"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batchId":null,"itemId":"caddy"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":56,"status":"shipped","firstAttemptAtMs":1798007598746,"acceptedAtMs":1798007598766,"dated":true,"shortages":[],"cancelling":false}', '56', NULL, NULL, NULL, 'annex', NULL, '1798007598684', NULL, NULL),
('bb0ff304-0bbf-5834-b554-2bed0364a6d2', '{"orderId":"884e300c-acf4-44b6-ad0d-584148f88469","submissionId":"bb0ff304-0bbf-5834-b554-2bed0364a6d2","warehouseId":"main","placedAtMs":1798007597122,"items":[{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","quantity":4,"batchId":null,"itemId":"oolong"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":7,"status":"shipped","firstAttemptAtMs":1798007597256,"acceptedAtMs":1798007597266,"dated":true,"shortages":[{"productId":"oolong","batchId":null,"quantity":1}],"cancelling":false}', '7', NULL, NULL, NULL, 'main', NULL, '1798007597122', NULL, NULL),
('c2ff7f28-42b2-5820-a047-e2c76da59a7f', '{"orderId":"f94786ff-2424-45fe-86e1-3b94859e613d","submissionId":"c2ff7f28-42b2-5820-a047-e2c76da59a7f","warehouseId":"sellers","placedAtMs":1798007600223,"items":[{"productId":"4869846c-50e8-4331-b2b3-e87211632be4","sku":"4869846c-50e8-4331-b2b3-e87211632be4","name":"Brass lamp","category":null,"quantity":1,"itemId":"4869846c-50e8-4331-b2b3-e87211632be4","batchId":null}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":74,"status":"shipped","firstAttemptAtMs":null,"acceptedAtMs":1798007600279,"dated":false,"shortages":[],"cancelling":false}', '74', NULL, NULL, NULL, 'sellers', NULL, '1798007600223', NULL, NULL),
('c3449710-a85c-5cf1-8264-ee9d9ee75527', '{"orderId":"64943f07-eda1-4597-be44-90e33d8d5ce8","submissionId":"c3449710-a85c-5cf1-8264-ee9d9ee75527","warehouseId":"main","placedAtMs":1798007598156,"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batchId":null,"itemId":"rooibos"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":38,"status":"cancelled","firstAttemptAtMs":1798007598267,"acceptedAtMs":1798007598278,"dated":false,"shortages":[],"cancelling":false}', '38', NULL, NULL, NULL, 'main', NULL, '1798007598156', NULL, NULL);
SELECT setval('public.migrations_id_seq', 1);
SELECT setval('public.service_migrations_id_seq', 2);
