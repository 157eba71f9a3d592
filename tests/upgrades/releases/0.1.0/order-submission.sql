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
('1', '63e208db-dbb3-4367-8cf2-dac139fbb093', 'STATUS_POLL_REQUESTED', '1', '1798005492781', 'c4414fdf-863e-4ef6-be7f-325226dc701b', '{"warehouseId":"main","clockMs":1798005492672}', NULL, NULL),
('2', '4f6b5c1e-07c5-42af-94b4-b76c50eb417d', 'STATUS_POLL_REQUESTED', '1', '1798005493379', '7cc5d3c8-c4a9-4653-8512-ab6e6a7020cb', '{"warehouseId":"main","clockMs":1798005493281}', NULL, NULL),
('3', '82082983-f3fc-4ef7-8d83-82c5b74c13fb', 'STATUS_POLL_REQUESTED', '1', '1798005493732', '045d2369-529f-45a3-9fdf-b43ed9e51054', '{"warehouseId":"main","clockMs":1798005493662}', NULL, NULL),
('4', '73a44958-11dd-4160-a57d-ec3ca193ffe3', 'SUBMISSION_QUEUED', '1', '1798005498358', 'e3d4c2a5-0a34-433d-8af4-a6d05c5f1d6e', '{"orderId":"7c37b8ac-69c5-43cf-8d06-9c46cd983a6a","submissionId":"6907f6de-acb1-5fc2-86f6-7e776fa00b56","warehouseId":"main","placedAtMs":1798005498172,"items":[{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","quantity":4,"batchId":null,"itemId":"sencha"}]}', '7c37b8ac-69c5-43cf-8d06-9c46cd983a6a', '7c37b8ac-69c5-43cf-8d06-9c46cd983a6a'),
('5', '8e07421b-6814-4746-a82a-691ad1c75107', 'SUBMISSION_ATTEMPTED', '1', '1798005498376', '7c37b8ac-69c5-43cf-8d06-9c46cd983a6a', '{"orderId":"7c37b8ac-69c5-43cf-8d06-9c46cd983a6a","submissionId":"6907f6de-acb1-5fc2-86f6-7e776fa00b56","warehouseId":"main"}', NULL, '7c37b8ac-69c5-43cf-8d06-9c46cd983a6a'),
('6', '6e557123-6b1d-4276-9db9-3a427b3e8a45', 'ORDER_SUBMITTED', '1', '1798005498405', '7c37b8ac-69c5-43cf-8d06-9c46cd983a6a', '{"orderId":"7c37b8ac-69c5-43cf-8d06-9c46cd983a6a","submissionId":"6907f6de-acb1-5fc2-86f6-7e776fa00b56","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":4}]}', NULL, '7c37b8ac-69c5-43cf-8d06-9c46cd983a6a'),
('7', '80a6f57f-c4e3-413b-abe2-bf9c51504937', 'SUBMISSION_QUEUED', '1', '1798005498559', '15868323-7fcc-4c84-9ac0-ed5020423666', '{"orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","submissionId":"7e5ef217-3d67-5401-b1c8-3d94a642a727","warehouseId":"main","placedAtMs":1798005498451,"items":[{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","quantity":4,"batchId":null,"itemId":"oolong"}]}', 'f8a31692-c8bf-46cf-98ea-cdcee23a958c', 'f8a31692-c8bf-46cf-98ea-cdcee23a958c'),
('8', '582f034e-4834-480c-ad68-b43d253e2dd4', 'SUBMISSION_ATTEMPTED', '1', '1798005498568', 'f8a31692-c8bf-46cf-98ea-cdcee23a958c', '{"orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","submissionId":"7e5ef217-3d67-5401-b1c8-3d94a642a727","warehouseId":"main"}', NULL, 'f8a31692-c8bf-46cf-98ea-cdcee23a958c'),
('9', 'f6bc3f33-e2ea-4bdc-b066-5aed8bf34635', 'ORDER_SUBMITTED', '1', '1798005498583', 'f8a31692-c8bf-46cf-98ea-cdcee23a958c', '{"orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","submissionId":"7e5ef217-3d67-5401-b1c8-3d94a642a727","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":4}]}', NULL, 'f8a31692-c8bf-46cf-98ea-cdcee23a958c'),
('10', 'f3e37596-ca85-4fc7-bd61-8699abf414e2', 'SUBMISSION_QUEUED', '1', '1798005498659', 'a5e12a04-5a40-4a9d-82f4-e22389879a1e', '{"orderId":"d3854b0e-f1a7-4c94-ae96-d48bc535a950","submissionId":"cc154910-d9f0-57f4-95cc-434143da8a7a","warehouseId":"main","placedAtMs":1798005498637,"items":[{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","quantity":4,"batchId":null,"itemId":"kettle"}]}', 'd3854b0e-f1a7-4c94-ae96-d48bc535a950', 'd3854b0e-f1a7-4c94-ae96-d48bc535a950'),
('11', 'bfab7732-53eb-4b21-8a87-f9e1ab236969', 'SUBMISSION_ATTEMPTED', '1', '1798005498666', 'd3854b0e-f1a7-4c94-ae96-d48bc535a950', '{"orderId":"d3854b0e-f1a7-4c94-ae96-d48bc535a950","submissionId":"cc154910-d9f0-57f4-95cc-434143da8a7a","warehouseId":"main"}', NULL, 'd3854b0e-f1a7-4c94-ae96-d48bc535a950'),
('12', '6af3ae28-1a1a-426a-b3b2-801c6dee5425', 'ORDER_SUBMITTED', '1', '1798005498674', 'd3854b0e-f1a7-4c94-ae96-d48bc535a950', '{"orderId":"d3854b0e-f1a7-4c94-ae96-d48bc535a950","submissionId":"cc154910-d9f0-57f4-95cc-434143da8a7a","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":4}]}', NULL, 'd3854b0e-f1a7-4c94-ae96-d48bc535a950'),
('13', 'a8caebb4-34a1-4e22-8475-01494098347e', 'STATUS_POLL_REQUESTED', '1', '1798005498816', 'e1bc522f-c39e-4052-8455-250c0f9ffc6a', '{"warehouseId":"main","clockMs":1798005498716}', NULL, NULL),
('14', 'f7ee1c18-2047-4dc6-825a-a6a5e087ffa8', 'ORDER_SHORTED', '1', '1798005498832', '4dca34d7-3dc7-4f88-bbae-7f4fca7f2ab8', '{"orderId":"7c37b8ac-69c5-43cf-8d06-9c46cd983a6a","submissionId":"6907f6de-acb1-5fc2-86f6-7e776fa00b56","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":1}]}', NULL, '7c37b8ac-69c5-43cf-8d06-9c46cd983a6a'),
('15', '224826bc-bb9f-48f6-8bed-542952b89b5d', 'SUBMISSION_DATED', '1', '1798005498832', '4dca34d7-3dc7-4f88-bbae-7f4fca7f2ab8', '{"orderId":"7c37b8ac-69c5-43cf-8d06-9c46cd983a6a","submissionId":"6907f6de-acb1-5fc2-86f6-7e776fa00b56","warehouseId":"main","departures":[{"items":[{"productId":"sencha","batchId":null,"quantity":3}],"short":false,"moment":{"earliestMs":1798005498376,"latestMs":1798005498832,"warehouse":{"atMs":1798005498705,"steadySinceMs":1798005498376,"fallbackMs":1798006698405}}},{"items":[{"productId":"sencha","batchId":null,"quantity":1}],"short":true,"moment":{"earliestMs":1798005498376,"latestMs":1798005498832,"warehouse":{"atMs":1798005498705,"steadySinceMs":1798005498376,"fallbackMs":1798006698405}}}]}', NULL, '7c37b8ac-69c5-43cf-8d06-9c46cd983a6a'),
('16', '77cc724c-3456-4c11-b5b8-6c727039642e', 'ORDER_ALLOCATED', '1', '1798005498832', '4dca34d7-3dc7-4f88-bbae-7f4fca7f2ab8', '{"orderId":"7c37b8ac-69c5-43cf-8d06-9c46cd983a6a","submissionId":"6907f6de-acb1-5fc2-86f6-7e776fa00b56","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":3}]}', NULL, '7c37b8ac-69c5-43cf-8d06-9c46cd983a6a'),
('17', 'ac11b2b0-1cc1-4fa6-bbcd-011a50a6a540', 'ORDER_SHORTED', '1', '1798005498832', 'a593ea63-b1b5-4831-8ed7-306d342a02eb', '{"orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","submissionId":"7e5ef217-3d67-5401-b1c8-3d94a642a727","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":1}]}', NULL, 'f8a31692-c8bf-46cf-98ea-cdcee23a958c'),
('18', '31a0fcaa-22c8-4859-a797-8333577ba2f9', 'SUBMISSION_DATED', '1', '1798005498832', 'a593ea63-b1b5-4831-8ed7-306d342a02eb', '{"orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","submissionId":"7e5ef217-3d67-5401-b1c8-3d94a642a727","warehouseId":"main","departures":[{"items":[{"productId":"oolong","batchId":null,"quantity":3}],"short":false,"moment":{"earliestMs":1798005498568,"latestMs":1798005498832,"warehouse":{"atMs":1798005498705,"steadySinceMs":1798005498568,"fallbackMs":1798006698583}}},{"items":[{"productId":"oolong","batchId":null,"quantity":1}],"short":true,"moment":{"earliestMs":1798005498568,"latestMs":1798005498832,"warehouse":{"atMs":1798005498705,"steadySinceMs":1798005498568,"fallbackMs":1798006698583}}}]}', NULL, 'f8a31692-c8bf-46cf-98ea-cdcee23a958c'),
('19', 'd17157d5-4c51-4843-b99a-52d0db765a3c', 'ORDER_ALLOCATED', '1', '1798005498832', 'a593ea63-b1b5-4831-8ed7-306d342a02eb', '{"orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","submissionId":"7e5ef217-3d67-5401-b1c8-3d94a642a727","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":3}]}', NULL, 'f8a31692-c8bf-46cf-98ea-cdcee23a958c'),
('20', '2692156e-08d9-4710-b231-265eef79c525', 'ORDER_SHORTED', '1', '1798005498832', '87fa17d2-157d-49e8-b902-7be089614bd2', '{"orderId":"d3854b0e-f1a7-4c94-ae96-d48bc535a950","submissionId":"cc154910-d9f0-57f4-95cc-434143da8a7a","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":1}]}', NULL, 'd3854b0e-f1a7-4c94-ae96-d48bc535a950'),
('21', '69342e77-0af0-4a1a-b184-3abb7025fc38', 'SUBMISSION_DATED', '1', '1798005498832', '87fa17d2-157d-49e8-b902-7be089614bd2', '{"orderId":"d3854b0e-f1a7-4c94-ae96-d48bc535a950","submissionId":"cc154910-d9f0-57f4-95cc-434143da8a7a","warehouseId":"main","departures":[{"items":[{"productId":"kettle","batchId":null,"quantity":3}],"short":false,"moment":{"earliestMs":1798005498666,"latestMs":1798005498832,"warehouse":{"atMs":1798005498705,"steadySinceMs":1798005498666,"fallbackMs":1798006698674}}},{"items":[{"productId":"kettle","batchId":null,"quantity":1}],"short":true,"moment":{"earliestMs":1798005498666,"latestMs":1798005498832,"warehouse":{"atMs":1798005498705,"steadySinceMs":1798005498666,"fallbackMs":1798006698674}}}]}', NULL, 'd3854b0e-f1a7-4c94-ae96-d48bc535a950'),
('22', 'aa8470e8-fedd-47d5-97b5-d974d16881aa', 'ORDER_ALLOCATED', '1', '1798005498832', '87fa17d2-157d-49e8-b902-7be089614bd2', '{"orderId":"d3854b0e-f1a7-4c94-ae96-d48bc535a950","submissionId":"cc154910-d9f0-57f4-95cc-434143da8a7a","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":3}]}', NULL, 'd3854b0e-f1a7-4c94-ae96-d48bc535a950'),
('23', 'e75d61a6-95d7-4f8d-a069-e1b671bcf0cb', 'STATUS_CURSOR_MOVED', '1', '1798005498838', 'c3acc90c-9bc7-4b12-afe6-e00759501b58', '{"warehouseId":"main","updatedAtMs":1798005498705}', NULL, NULL),
('24', 'bac34223-9628-458c-8aca-91e04c2a1df4', 'SUBMISSION_QUEUED', '1', '1798005498963', 'a593ea63-b1b5-4831-8ed7-306d342a02eb', '{"orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","submissionId":"3f95f107-0da7-5563-b056-93564f055712","warehouseId":"main","placedAtMs":1798005498451,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":1,"unitPrice":900,"batchId":"A-1","itemId":"assam"}]}', 'f8a31692-c8bf-46cf-98ea-cdcee23a958c', 'f8a31692-c8bf-46cf-98ea-cdcee23a958c'),
('25', '5c7f19d7-6b8a-455c-b4aa-499256078d31', 'SUBMISSION_ATTEMPTED', '1', '1798005498971', 'f8a31692-c8bf-46cf-98ea-cdcee23a958c', '{"orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","submissionId":"3f95f107-0da7-5563-b056-93564f055712","warehouseId":"main"}', NULL, 'f8a31692-c8bf-46cf-98ea-cdcee23a958c'),
('26', 'db192121-8b9a-4772-b1c0-9d167aad4bbb', 'ORDER_SUBMITTED', '1', '1798005498977', 'f8a31692-c8bf-46cf-98ea-cdcee23a958c', '{"orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","submissionId":"3f95f107-0da7-5563-b056-93564f055712","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":1}]}', NULL, 'f8a31692-c8bf-46cf-98ea-cdcee23a958c'),
('27', 'fb61712a-df05-4fba-ba6b-c41c4c5bca34', 'STATUS_POLL_REQUESTED', '1', '1798005499026', 'd9f881ff-ff0e-4da0-90cf-a4dd0f5dab50', '{"warehouseId":"main","clockMs":1798005498927}', NULL, NULL),
('28', '739204c7-29da-4eeb-ad7d-50b604371ece', 'STATUS_CURSOR_MOVED', '1', '1798005499039', '6c9d7ab2-6b4f-4d61-a83f-91147ac574ce', '{"warehouseId":"main","updatedAtMs":1798005498927}', NULL, NULL),
('29', '0600434f-06d6-420c-863e-c1da0a7a8ea7', 'SUBMISSION_QUEUED', '1', '1798005499065', '773cc761-81a2-4a31-964b-e9c06bb1949d', '{"orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","submissionId":"846146ec-5fd2-59b4-a6ad-ad28ffbf727e","warehouseId":"main","placedAtMs":1798005499009,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":4,"batchId":"A-1","itemId":"assam"}]}', '9d2c32d7-4d0b-4102-b5ca-4517332b46ad', '9d2c32d7-4d0b-4102-b5ca-4517332b46ad'),
('30', 'f9fb508d-11a6-4eb5-a288-e8a0cb67f51e', 'SUBMISSION_ATTEMPTED', '1', '1798005499073', '9d2c32d7-4d0b-4102-b5ca-4517332b46ad', '{"orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","submissionId":"846146ec-5fd2-59b4-a6ad-ad28ffbf727e","warehouseId":"main"}', NULL, '9d2c32d7-4d0b-4102-b5ca-4517332b46ad'),
('31', 'a7201043-39a2-411a-a88f-1d896c1b4a4b', 'SUBMISSION_DEFERRED', '1', '1798005499085', '9d2c32d7-4d0b-4102-b5ca-4517332b46ad', '{"orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","submissionId":"846146ec-5fd2-59b4-a6ad-ad28ffbf727e","warehouseId":"main","error":"The warehouse answered 500 to POST /order.","mayHaveArrived":true,"retryAtMs":1798005499335}', NULL, '9d2c32d7-4d0b-4102-b5ca-4517332b46ad'),
('32', '28608951-2dcf-4c8a-ac82-dc0a4043e1be', 'SUBMISSION_RESUMED', '1', '1798005499337', '38a1323a-6128-433b-aef0-1a7f89be5e6d', '{"orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","submissionId":"846146ec-5fd2-59b4-a6ad-ad28ffbf727e","warehouseId":"main"}', NULL, '9d2c32d7-4d0b-4102-b5ca-4517332b46ad'),
('33', '4a28b662-4a15-4c1d-87ee-187476900389', 'SUBMISSION_ATTEMPTED', '1', '1798005499341', '9d2c32d7-4d0b-4102-b5ca-4517332b46ad', '{"orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","submissionId":"846146ec-5fd2-59b4-a6ad-ad28ffbf727e","warehouseId":"main"}', NULL, '9d2c32d7-4d0b-4102-b5ca-4517332b46ad'),
('34', '5900de78-1354-4f1c-9f5f-832781802a40', 'SUBMISSION_REFUSED', '1', '1798005499346', '9d2c32d7-4d0b-4102-b5ca-4517332b46ad', '{"orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","submissionId":"846146ec-5fd2-59b4-a6ad-ad28ffbf727e","warehouseId":"main","reason":"The warehouse answered 422 to POST /order: No such street"}', NULL, '9d2c32d7-4d0b-4102-b5ca-4517332b46ad'),
('35', '39f09942-39fc-4d8b-840e-febb91610d91', 'SUBMISSION_REQUEUED', '1', '1798005499410', 'd6d7130f-2e53-480d-8b99-28d5be661b66', '{"orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","submissionId":"846146ec-5fd2-59b4-a6ad-ad28ffbf727e","warehouseId":"main"}', NULL, '9d2c32d7-4d0b-4102-b5ca-4517332b46ad'),
('36', 'bf67291f-759a-476f-859e-0a5d28d59813', 'SUBMISSION_ATTEMPTED', '1', '1798005499413', '9d2c32d7-4d0b-4102-b5ca-4517332b46ad', '{"orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","submissionId":"846146ec-5fd2-59b4-a6ad-ad28ffbf727e","warehouseId":"main"}', NULL, '9d2c32d7-4d0b-4102-b5ca-4517332b46ad'),
('37', '141c4490-71a7-4bc3-9b2f-d14622e9f0d6', 'ORDER_SUBMITTED', '1', '1798005499427', '9d2c32d7-4d0b-4102-b5ca-4517332b46ad', '{"orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","submissionId":"846146ec-5fd2-59b4-a6ad-ad28ffbf727e","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":4}]}', NULL, '9d2c32d7-4d0b-4102-b5ca-4517332b46ad'),
('38', '0f0735d2-7fba-4384-9996-ba8c2975206a', 'SUBMISSION_QUEUED', '1', '1798005499563', '34f72368-5e7c-4a92-bafa-e9ceff51a85c', '{"orderId":"9f9edba0-ad74-4c21-a564-782a5cc96f49","submissionId":"7ead6799-939c-5c84-b471-2276afd65e83","warehouseId":"main","placedAtMs":1798005499498,"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batchId":null,"itemId":"rooibos"}]}', '9f9edba0-ad74-4c21-a564-782a5cc96f49', '9f9edba0-ad74-4c21-a564-782a5cc96f49'),
('39', '39fab6c4-99a3-4482-8b64-27247dabaf2a', 'SUBMISSION_ATTEMPTED', '1', '1798005499568', '9f9edba0-ad74-4c21-a564-782a5cc96f49', '{"orderId":"9f9edba0-ad74-4c21-a564-782a5cc96f49","submissionId":"7ead6799-939c-5c84-b471-2276afd65e83","warehouseId":"main"}', NULL, '9f9edba0-ad74-4c21-a564-782a5cc96f49'),
('40', '229674cc-01fc-4798-9fcd-ef87cc5b2ce3', 'ORDER_SUBMITTED', '1', '1798005499575', '9f9edba0-ad74-4c21-a564-782a5cc96f49', '{"orderId":"9f9edba0-ad74-4c21-a564-782a5cc96f49","submissionId":"7ead6799-939c-5c84-b471-2276afd65e83","warehouseId":"main","items":[{"productId":"rooibos","batchId":null,"quantity":4}]}', NULL, '9f9edba0-ad74-4c21-a564-782a5cc96f49'),
('41', '8b27bd32-883e-43c9-b9b2-4bc62bf5bb77', 'SUBMISSION_CANCELLATION_REQUESTED', '1', '1798005499664', 'ae48d476-a3fc-488f-98ad-3f3ee8b7e91b', '{"orderId":"9f9edba0-ad74-4c21-a564-782a5cc96f49","submissionId":"7ead6799-939c-5c84-b471-2276afd65e83","warehouseId":"main"}', NULL, '9f9edba0-ad74-4c21-a564-782a5cc96f49'),
('42', '4aae40a2-01ee-4452-85ab-afd72f054696', 'SUBMISSION_CANCELLED', '1', '1798005499675', '9f9edba0-ad74-4c21-a564-782a5cc96f49', '{"orderId":"9f9edba0-ad74-4c21-a564-782a5cc96f49","submissionId":"7ead6799-939c-5c84-b471-2276afd65e83","warehouseId":"main","items":[{"productId":"rooibos","batchId":null,"quantity":4}],"by":"shop"}', NULL, '9f9edba0-ad74-4c21-a564-782a5cc96f49'),
('43', '83f04ade-4ab2-4fa8-b438-8c6c23ca1cd9', 'SUBMISSION_CANCELLATION_REQUESTED', '1', '1798005499763', '43af1c26-6b8d-48c3-8d21-958003cf005e', '{"orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","submissionId":"846146ec-5fd2-59b4-a6ad-ad28ffbf727e","warehouseId":"main"}', NULL, '9d2c32d7-4d0b-4102-b5ca-4517332b46ad'),
('44', 'b5061bb2-2888-4784-a254-48a445e005d4', 'SUBMISSION_CANCELLATION_REFUSED', '1', '1798005499771', '9d2c32d7-4d0b-4102-b5ca-4517332b46ad', '{"orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","submissionId":"846146ec-5fd2-59b4-a6ad-ad28ffbf727e","warehouseId":"main","reason":"The warehouse says that it is too late."}', NULL, '9d2c32d7-4d0b-4102-b5ca-4517332b46ad'),
('45', 'de17017b-e0a5-4fec-927a-93b9a194b246', 'STATUS_POLL_REQUESTED', '1', '1798005499902', 'ae557091-453b-4af1-ba43-a57c6cba8f7d', '{"warehouseId":"main","clockMs":1798005499802}', NULL, NULL),
('46', 'b88d8058-703b-4d34-9325-5ee61a8f31d8', 'ORDER_SHIPPED', '1', '1798005499910', '6e866b5e-be4d-401a-92b0-4df92a1f73a7', '{"orderId":"7c37b8ac-69c5-43cf-8d06-9c46cd983a6a","submissionId":"6907f6de-acb1-5fc2-86f6-7e776fa00b56","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":3}]}', NULL, '7c37b8ac-69c5-43cf-8d06-9c46cd983a6a'),
('47', 'ab42d926-53ce-4514-9080-85ab6e3bcc1c', 'ORDER_SHIPPED', '1', '1798005499910', '29794386-7f51-418c-968e-a29b37c66dbb', '{"orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","submissionId":"7e5ef217-3d67-5401-b1c8-3d94a642a727","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":3}]}', NULL, 'f8a31692-c8bf-46cf-98ea-cdcee23a958c'),
('48', 'de0e2a26-af1c-43b5-b313-cf5937b9f6c1', 'ORDER_SHIPPED', '1', '1798005499910', '26221626-2cf2-467a-9770-715ac888614b', '{"orderId":"d3854b0e-f1a7-4c94-ae96-d48bc535a950","submissionId":"cc154910-d9f0-57f4-95cc-434143da8a7a","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":3}]}', NULL, 'd3854b0e-f1a7-4c94-ae96-d48bc535a950'),
('49', '3cd2558d-b645-479f-b1ae-bcd8c4be6a88', 'SUBMISSION_DATED', '1', '1798005499910', '7653952b-abe4-4cdf-8096-b62225730af7', '{"orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","submissionId":"3f95f107-0da7-5563-b056-93564f055712","warehouseId":"main","departures":[{"items":[{"productId":"assam","batchId":"A-1","quantity":1}],"short":false,"moment":{"earliestMs":1798005498971,"latestMs":1798005499910,"warehouse":{"atMs":1798005499697,"steadySinceMs":1798005498971,"fallbackMs":1798006698977}}}]}', NULL, 'f8a31692-c8bf-46cf-98ea-cdcee23a958c'),
('50', '10e3d98a-7765-4553-9934-14dfc1431a34', 'ORDER_ALLOCATED', '1', '1798005499910', '7653952b-abe4-4cdf-8096-b62225730af7', '{"orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","submissionId":"3f95f107-0da7-5563-b056-93564f055712","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":1}]}', NULL, 'f8a31692-c8bf-46cf-98ea-cdcee23a958c'),
('51', 'b5de6cab-ca91-4602-a7e6-c3c24df74c44', 'ORDER_SHIPPED', '1', '1798005499910', '7653952b-abe4-4cdf-8096-b62225730af7', '{"orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","submissionId":"3f95f107-0da7-5563-b056-93564f055712","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":1}]}', NULL, 'f8a31692-c8bf-46cf-98ea-cdcee23a958c'),
('52', 'e0745903-16b4-435d-a261-9fd99567b3f1', 'SUBMISSION_DATED', '1', '1798005499910', 'e8273ee6-9acd-4a7f-99ab-02a8bb349ae4', '{"orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","submissionId":"846146ec-5fd2-59b4-a6ad-ad28ffbf727e","warehouseId":"main","departures":[{"items":[{"productId":"assam","batchId":"A-1","quantity":4}],"short":false,"moment":{"earliestMs":1798005499073,"latestMs":1798005499910,"warehouse":{"atMs":1798005499697,"steadySinceMs":1798005499073,"fallbackMs":1798006699427}}}]}', NULL, '9d2c32d7-4d0b-4102-b5ca-4517332b46ad'),
('53', '7ee47bb3-af33-4273-97f2-cfa46abe713b', 'ORDER_ALLOCATED', '1', '1798005499910', 'e8273ee6-9acd-4a7f-99ab-02a8bb349ae4', '{"orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","submissionId":"846146ec-5fd2-59b4-a6ad-ad28ffbf727e","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":4}]}', NULL, '9d2c32d7-4d0b-4102-b5ca-4517332b46ad'),
('54', 'db692d75-580c-4327-8d79-2b81a759fcac', 'ORDER_SHIPPED', '1', '1798005499910', 'e8273ee6-9acd-4a7f-99ab-02a8bb349ae4', '{"orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","submissionId":"846146ec-5fd2-59b4-a6ad-ad28ffbf727e","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":4}]}', NULL, '9d2c32d7-4d0b-4102-b5ca-4517332b46ad'),
('55', '546030d4-a2df-401d-b85f-10daa7171c1f', 'STATUS_CURSOR_MOVED', '1', '1798005499914', 'fbc2cc85-4f8c-4164-8c5d-bdada498cf4c', '{"warehouseId":"main","updatedAtMs":1798005499793}', NULL, NULL),
('56', 'e60bc8fe-bd90-4f33-aa97-8f66cf8b4749', 'SUBMISSION_QUEUED', '1', '1798005499964', 'd2e42044-05fe-42ef-b793-f06f050c9595', '{"orderId":"60b9d2bb-c269-4cee-9d4f-6d4938fead33","submissionId":"e2213ff8-7e64-58c2-95e7-3e74f2bd4c82","warehouseId":"annex","placedAtMs":1798005499959,"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batchId":null,"itemId":"caddy"}]}', '60b9d2bb-c269-4cee-9d4f-6d4938fead33', '60b9d2bb-c269-4cee-9d4f-6d4938fead33'),
('57', '7b4aae04-788c-4301-a042-5056db4aedaa', 'SUBMISSION_ATTEMPTED', '1', '1798005499970', '60b9d2bb-c269-4cee-9d4f-6d4938fead33', '{"orderId":"60b9d2bb-c269-4cee-9d4f-6d4938fead33","submissionId":"e2213ff8-7e64-58c2-95e7-3e74f2bd4c82","warehouseId":"annex"}', NULL, '60b9d2bb-c269-4cee-9d4f-6d4938fead33'),
('58', '66ae8c9e-94c3-479b-be99-ca771741cce4', 'ORDER_SUBMITTED', '1', '1798005499981', '60b9d2bb-c269-4cee-9d4f-6d4938fead33', '{"orderId":"60b9d2bb-c269-4cee-9d4f-6d4938fead33","submissionId":"e2213ff8-7e64-58c2-95e7-3e74f2bd4c82","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, '60b9d2bb-c269-4cee-9d4f-6d4938fead33'),
('59', 'a65502e7-1ad5-4221-bd6f-fda501997ee0', 'SUBMISSION_DATED', '1', '1798005500036', '47ccf69a-cc06-4418-9f7b-d3c9421193a3', '{"orderId":"60b9d2bb-c269-4cee-9d4f-6d4938fead33","submissionId":"e2213ff8-7e64-58c2-95e7-3e74f2bd4c82","warehouseId":"annex","departures":[{"items":[{"productId":"caddy","batchId":null,"quantity":4}],"short":false,"moment":{"earliestMs":1798005499970,"latestMs":1798005500036,"warehouse":null}}]}', NULL, '60b9d2bb-c269-4cee-9d4f-6d4938fead33'),
('60', '5e6c1ca5-846d-4d56-8d80-60ea96bbd258', 'ORDER_ALLOCATED', '1', '1798005500036', '47ccf69a-cc06-4418-9f7b-d3c9421193a3', '{"orderId":"60b9d2bb-c269-4cee-9d4f-6d4938fead33","submissionId":"e2213ff8-7e64-58c2-95e7-3e74f2bd4c82","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, '60b9d2bb-c269-4cee-9d4f-6d4938fead33'),
('61', '040afc16-4685-4ebf-b294-2da14cb7f4d2', 'ORDER_SHIPPED', '1', '1798005500036', '47ccf69a-cc06-4418-9f7b-d3c9421193a3', '{"orderId":"60b9d2bb-c269-4cee-9d4f-6d4938fead33","submissionId":"e2213ff8-7e64-58c2-95e7-3e74f2bd4c82","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, '60b9d2bb-c269-4cee-9d4f-6d4938fead33'),
('62', '48b55d30-ad17-4a0a-b453-42f371283e85', 'ORDER_FILE_REMOVAL_QUEUED', '1', '1798005500130', '17268288-4220-4ae9-9cae-1c6694dd750e', '{"submissionId":"e2213ff8-7e64-58c2-95e7-3e74f2bd4c82","warehouseId":"annex"}', NULL, NULL),
('63', '9d63afde-9602-4abe-98db-7db9a1b5fca1', 'ERASURE_TAKEN_ON', '1', '1798005500130', '17268288-4220-4ae9-9cae-1c6694dd750e', '{"erasureId":"17268288-4220-4ae9-9cae-1c6694dd750e","owner":"customer:cy","requestedAtMs":1798005500065}', NULL, NULL),
('64', 'ee5ab969-e5ea-426d-8719-183ffc0366c0', 'ORDER_FILE_REMOVED', '1', '1798005500144', '30dc8af7-53bd-4633-8f85-a5a76b286cb0', '{"submissionId":"e2213ff8-7e64-58c2-95e7-3e74f2bd4c82","warehouseId":"annex"}', NULL, NULL),
('65', '72d1ed0f-1e1e-4481-b80d-44c2e0388dcc', 'ERASURE_CONFIRMED', '1', '1798005500148', '17268288-4220-4ae9-9cae-1c6694dd750e', '{"erasureId":"17268288-4220-4ae9-9cae-1c6694dd750e","owner":"customer:cy"}', NULL, NULL),
('66', '2f31317d-a2a4-4fb5-8248-561e7bb76710', 'SUBMISSION_QUEUED', '1', '1798005500572', 'ddf5d7b3-bc54-448e-96f2-f6a96e4cbae1', '{"orderId":"f5b38160-78db-43b5-b2f7-0cde4ed95d6a","submissionId":"d5943983-b4c6-55dd-8426-ab294cc75045","warehouseId":"main","placedAtMs":1798005500444,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batchId":"A-1","itemId":"assam"}]}', 'f5b38160-78db-43b5-b2f7-0cde4ed95d6a', 'f5b38160-78db-43b5-b2f7-0cde4ed95d6a'),
('67', '607918f8-cd26-4969-9211-3e27452781b7', 'SUBMISSION_ATTEMPTED', '1', '1798005500586', 'f5b38160-78db-43b5-b2f7-0cde4ed95d6a', '{"orderId":"f5b38160-78db-43b5-b2f7-0cde4ed95d6a","submissionId":"d5943983-b4c6-55dd-8426-ab294cc75045","warehouseId":"main"}', NULL, 'f5b38160-78db-43b5-b2f7-0cde4ed95d6a'),
('68', 'bd27ae87-d66b-42ee-bf50-105506436431', 'ORDER_SUBMITTED', '1', '1798005500602', 'f5b38160-78db-43b5-b2f7-0cde4ed95d6a', '{"orderId":"f5b38160-78db-43b5-b2f7-0cde4ed95d6a","submissionId":"d5943983-b4c6-55dd-8426-ab294cc75045","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":2}]}', NULL, 'f5b38160-78db-43b5-b2f7-0cde4ed95d6a'),
('69', '4bd231aa-f90b-4dc4-9c0f-204f6644fd31', 'SUBMISSION_CANCELLATION_REQUESTED', '1', '1798005500673', '2b726e79-9f26-4d07-947f-042ffffbf31e', '{"orderId":"f5b38160-78db-43b5-b2f7-0cde4ed95d6a","submissionId":"d5943983-b4c6-55dd-8426-ab294cc75045","warehouseId":"main"}', NULL, 'f5b38160-78db-43b5-b2f7-0cde4ed95d6a'),
('70', 'cc79df87-641e-4578-9703-c6edee278e04', 'SUBMISSION_CANCELLED', '1', '1798005500680', 'f5b38160-78db-43b5-b2f7-0cde4ed95d6a', '{"orderId":"f5b38160-78db-43b5-b2f7-0cde4ed95d6a","submissionId":"d5943983-b4c6-55dd-8426-ab294cc75045","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":2}],"by":"shop"}', NULL, 'f5b38160-78db-43b5-b2f7-0cde4ed95d6a'),
('71', 'b81505b2-b4c6-4d28-b11b-1178352144f2', 'SUBMISSION_QUEUED', '1', '1798005500975', 'c0a2b6fa-224f-4acd-b998-2ed85246802e', '{"orderId":"ddd1fedc-093b-45ea-a654-709b9806595f","submissionId":"30cf205d-cce6-54fb-974b-61142b776ce5","warehouseId":"main","placedAtMs":1798005500836,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batchId":"A-1","itemId":"assam"}]}', 'ddd1fedc-093b-45ea-a654-709b9806595f', 'ddd1fedc-093b-45ea-a654-709b9806595f'),
('72', '27c3989a-7bbb-4f08-9c3e-3b5179b3c477', 'SUBMISSION_ATTEMPTED', '1', '1798005500980', 'ddd1fedc-093b-45ea-a654-709b9806595f', '{"orderId":"ddd1fedc-093b-45ea-a654-709b9806595f","submissionId":"30cf205d-cce6-54fb-974b-61142b776ce5","warehouseId":"main"}', NULL, 'ddd1fedc-093b-45ea-a654-709b9806595f'),
('73', '280b85bb-c636-4f7a-ad07-6c73cbf76c7b', 'ORDER_SUBMITTED', '1', '1798005500988', 'ddd1fedc-093b-45ea-a654-709b9806595f', '{"orderId":"ddd1fedc-093b-45ea-a654-709b9806595f","submissionId":"30cf205d-cce6-54fb-974b-61142b776ce5","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":2}]}', NULL, 'ddd1fedc-093b-45ea-a654-709b9806595f'),
('74', '8f584edc-6b1f-46b8-b94d-36640db017b6', 'SUBMISSION_QUEUED', '1', '1798005501381', 'e21403e1-95d1-4853-b51e-2f75c53ac6d8', '{"orderId":"7dec1de8-986b-4a77-b89d-d1c1a812c499","submissionId":"f550e0e9-c73d-5522-a810-a361a1718e5f","warehouseId":"main","placedAtMs":1798005501264,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batchId":"A-1","itemId":"assam"}]}', '7dec1de8-986b-4a77-b89d-d1c1a812c499', '7dec1de8-986b-4a77-b89d-d1c1a812c499'),
('75', 'f87baa19-18bb-457b-ad2a-cc26043e6da9', 'SUBMISSION_ATTEMPTED', '1', '1798005501389', '7dec1de8-986b-4a77-b89d-d1c1a812c499', '{"orderId":"7dec1de8-986b-4a77-b89d-d1c1a812c499","submissionId":"f550e0e9-c73d-5522-a810-a361a1718e5f","warehouseId":"main"}', NULL, '7dec1de8-986b-4a77-b89d-d1c1a812c499'),
('76', '36ff55d4-f8a3-4efc-b8f0-7731977b9828', 'ORDER_SUBMITTED', '1', '1798005501397', '7dec1de8-986b-4a77-b89d-d1c1a812c499', '{"orderId":"7dec1de8-986b-4a77-b89d-d1c1a812c499","submissionId":"f550e0e9-c73d-5522-a810-a361a1718e5f","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":2}]}', NULL, '7dec1de8-986b-4a77-b89d-d1c1a812c499'),
('77', '98c0ed4b-d5f4-4ff2-911b-1a5fb0490f06', 'SUBMISSION_QUEUED', '1', '1798005501482', '6f493b2b-fa4c-4243-be77-f8cd4d9205d2', '{"orderId":"c661d564-fa38-4fdf-b386-f32c63ec360b","submissionId":"c161a3b8-4223-5a1d-b424-bea8797365fd","warehouseId":"main","placedAtMs":1798005501440,"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batchId":null,"itemId":"rooibos"}]}', 'c661d564-fa38-4fdf-b386-f32c63ec360b', 'c661d564-fa38-4fdf-b386-f32c63ec360b'),
('78', '1e9ab6da-e957-4746-a8f1-eda086310410', 'SUBMISSION_ATTEMPTED', '1', '1798005501488', 'c661d564-fa38-4fdf-b386-f32c63ec360b', '{"orderId":"c661d564-fa38-4fdf-b386-f32c63ec360b","submissionId":"c161a3b8-4223-5a1d-b424-bea8797365fd","warehouseId":"main"}', NULL, 'c661d564-fa38-4fdf-b386-f32c63ec360b'),
('79', 'd13cb718-c974-410b-8070-2cf3aec81b04', 'SUBMISSION_REFUSED', '1', '1798005501495', 'c661d564-fa38-4fdf-b386-f32c63ec360b', '{"orderId":"c661d564-fa38-4fdf-b386-f32c63ec360b","submissionId":"c161a3b8-4223-5a1d-b424-bea8797365fd","warehouseId":"main","reason":"The warehouse answered 422 to POST /order: No such street"}', NULL, 'c661d564-fa38-4fdf-b386-f32c63ec360b'),
('80', '74a2b46e-2e97-401f-b271-f583b4e68bc4', 'SUBMISSION_QUEUED', '1', '1798005501582', '2cd8bfd7-0d12-44a5-a5c0-456e1a1660bf', '{"orderId":"019fab64-3076-46ab-a499-7dd09f7b6fd2","submissionId":"b9e29a96-cb4a-5b64-abd7-21668c53cc21","warehouseId":"annex","placedAtMs":1798005501520,"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batchId":null,"itemId":"caddy"}]}', '019fab64-3076-46ab-a499-7dd09f7b6fd2', '019fab64-3076-46ab-a499-7dd09f7b6fd2'),
('81', 'f840b39a-8588-4d80-b2fb-7ce26398c9f1', 'SUBMISSION_ATTEMPTED', '1', '1798005501590', '019fab64-3076-46ab-a499-7dd09f7b6fd2', '{"orderId":"019fab64-3076-46ab-a499-7dd09f7b6fd2","submissionId":"b9e29a96-cb4a-5b64-abd7-21668c53cc21","warehouseId":"annex"}', NULL, '019fab64-3076-46ab-a499-7dd09f7b6fd2'),
('82', '327d47ee-e334-4d34-b063-fba7e2ddcf4d', 'ORDER_SUBMITTED', '1', '1798005501598', '019fab64-3076-46ab-a499-7dd09f7b6fd2', '{"orderId":"019fab64-3076-46ab-a499-7dd09f7b6fd2","submissionId":"b9e29a96-cb4a-5b64-abd7-21668c53cc21","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, '019fab64-3076-46ab-a499-7dd09f7b6fd2'),
('83', 'e33c5d3c-30a5-473c-9178-19a9576b567a', 'STATUS_POLL_REQUESTED', '1', '1798005501821', 'f7a57aff-7d0a-477f-b72b-3127367e9ceb', '{"warehouseId":"main","clockMs":1798005501720}', NULL, NULL),
('84', 'b639e2d1-5279-42f2-a802-03645847e729', 'STATUS_CURSOR_MOVED', '1', '1798005501835', 'c8c41270-0d1d-43ce-b248-a679f07429bd', '{"warehouseId":"main","updatedAtMs":1798005501396}', NULL, NULL);
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('commerce', '227', '9e61cdaa-dcba-4fe4-ba39-42fbeb19d882'),
('warehouse-sync', '41', '12f3d2bf-0c47-4ecd-bf13-4b8fecb72763');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-23 05:58:09.681022');
INSERT INTO public.pace OVERRIDING SYSTEM VALUE VALUES
('annex', '{"inFlight":0,"cooling":[],"pausedUntilMs":0}'),
('main', '{"inFlight":0,"cooling":[],"pausedUntilMs":0}');
INSERT INTO public.personal_data OVERRIDING SYSTEM VALUE VALUES
('019fab64-3076-46ab-a499-7dd09f7b6fd2', E'{"id":"019fab64-3076-46ab-a499-7dd09f7b6fd2","owner":"customer:bo","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:bo'),
('7c37b8ac-69c5-43cf-8d06-9c46cd983a6a', E'{"id":"7c37b8ac-69c5-43cf-8d06-9c46cd983a6a","owner":"customer:ann","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"},"notes":"Ring twice"}}', 'customer:ann'),
('7dec1de8-986b-4a77-b89d-d1c1a812c499', E'{"id":"7dec1de8-986b-4a77-b89d-d1c1a812c499","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'guest:EeWU9IGVjBDjAV0L8ER6Iv'),
('9d2c32d7-4d0b-4102-b5ca-4517332b46ad', E'{"id":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","owner":"customer:bo","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:bo'),
('9f9edba0-ad74-4c21-a564-782a5cc96f49', E'{"id":"9f9edba0-ad74-4c21-a564-782a5cc96f49","owner":"customer:ann","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:ann'),
('c661d564-fa38-4fdf-b386-f32c63ec360b', E'{"id":"c661d564-fa38-4fdf-b386-f32c63ec360b","owner":"customer:ann","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:ann'),
('d3854b0e-f1a7-4c94-ae96-d48bc535a950', E'{"id":"d3854b0e-f1a7-4c94-ae96-d48bc535a950","owner":"customer:bo","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:bo'),
('ddd1fedc-093b-45ea-a654-709b9806595f', E'{"id":"ddd1fedc-093b-45ea-a654-709b9806595f","owner":"customer:di","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"},"notes":"A present"}}', 'customer:di'),
('f5b38160-78db-43b5-b2f7-0cde4ed95d6a', E'{"id":"f5b38160-78db-43b5-b2f7-0cde4ed95d6a","owner":"customer:di","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"},"notes":"A present"}}', 'customer:di'),
('f8a31692-c8bf-46cf-98ea-cdcee23a958c', E'{"id":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","owner":"customer:bo","details":{"shippingAddress":{"name":"Zoë O’Neill","line1":"1 Baker''s Row\\\\2","city":"Oakland"}}}', 'customer:bo');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-23 05:58:09.707695');
INSERT INTO read_model.orders OVERRIDING SYSTEM VALUE VALUES
('019fab64-3076-46ab-a499-7dd09f7b6fd2', '{"submissionIds":["b9e29a96-cb4a-5b64-abd7-21668c53cc21"]}'),
('60b9d2bb-c269-4cee-9d4f-6d4938fead33', '{"submissionIds":["e2213ff8-7e64-58c2-95e7-3e74f2bd4c82"]}'),
('7c37b8ac-69c5-43cf-8d06-9c46cd983a6a', '{"submissionIds":["6907f6de-acb1-5fc2-86f6-7e776fa00b56"]}'),
('7dec1de8-986b-4a77-b89d-d1c1a812c499', '{"submissionIds":["f550e0e9-c73d-5522-a810-a361a1718e5f"]}'),
('9d2c32d7-4d0b-4102-b5ca-4517332b46ad', '{"submissionIds":["846146ec-5fd2-59b4-a6ad-ad28ffbf727e"]}'),
('9f9edba0-ad74-4c21-a564-782a5cc96f49', '{"submissionIds":["7ead6799-939c-5c84-b471-2276afd65e83"]}'),
('c661d564-fa38-4fdf-b386-f32c63ec360b', '{"submissionIds":["c161a3b8-4223-5a1d-b424-bea8797365fd"]}'),
('d3854b0e-f1a7-4c94-ae96-d48bc535a950', '{"submissionIds":["cc154910-d9f0-57f4-95cc-434143da8a7a"]}'),
('ddd1fedc-093b-45ea-a654-709b9806595f', '{"submissionIds":["30cf205d-cce6-54fb-974b-61142b776ce5"]}'),
('f5b38160-78db-43b5-b2f7-0cde4ed95d6a', '{"submissionIds":["d5943983-b4c6-55dd-8426-ab294cc75045"]}'),
('f8a31692-c8bf-46cf-98ea-cdcee23a958c', '{"submissionIds":["7e5ef217-3d67-5401-b1c8-3d94a642a727","3f95f107-0da7-5563-b056-93564f055712"]}');
INSERT INTO read_model.status_feeds OVERRIDING SYSTEM VALUE VALUES
('main', '{"cursorMs":1798005501396,"clockMs":1798005501720,"clockWentBackAtMs":0,"pollsRequested":7}');
INSERT INTO read_model.submissions OVERRIDING SYSTEM VALUE VALUES
('30cf205d-cce6-54fb-974b-61142b776ce5', '{"orderId":"ddd1fedc-093b-45ea-a654-709b9806595f","submissionId":"30cf205d-cce6-54fb-974b-61142b776ce5","warehouseId":"main","placedAtMs":1798005500836,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batchId":"A-1","itemId":"assam"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":71,"status":"submitted","firstAttemptAtMs":1798005500980,"acceptedAtMs":1798005500988,"dated":false,"shortages":[],"cancelling":false}', '71', NULL, 'main', 'main', 'main', 'open', '1798005500836', NULL, NULL),
('3f95f107-0da7-5563-b056-93564f055712', '{"orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","submissionId":"3f95f107-0da7-5563-b056-93564f055712","warehouseId":"main","placedAtMs":1798005498451,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":1,"unitPrice":900,"batchId":"A-1","itemId":"assam"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":24,"status":"shipped","firstAttemptAtMs":1798005498971,"acceptedAtMs":1798005498977,"dated":true,"shortages":[],"cancelling":false}', '24', NULL, NULL, NULL, 'main', NULL, '1798005498451', NULL, NULL),
('6907f6de-acb1-5fc2-86f6-7e776fa00b56', '{"orderId":"7c37b8ac-69c5-43cf-8d06-9c46cd983a6a","submissionId":"6907f6de-acb1-5fc2-86f6-7e776fa00b56","warehouseId":"main","placedAtMs":1798005498172,"items":[{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","quantity":4,"batchId":null,"itemId":"sencha"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":4,"status":"shipped","firstAttemptAtMs":1798005498376,"acceptedAtMs":1798005498405,"dated":true,"shortages":[{"productId":"sencha","batchId":null,"quantity":1}],"cancelling":false}', '4', NULL, NULL, NULL, 'main', NULL, '1798005498172', NULL, NULL),
('7e5ef217-3d67-5401-b1c8-3d94a642a727', '{"orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","submissionId":"7e5ef217-3d67-5401-b1c8-3d94a642a727","warehouseId":"main","placedAtMs":1798005498451,"items":[{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","quantity":4,"batchId":null,"itemId":"oolong"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":7,"status":"shipped","firstAttemptAtMs":1798005498568,"acceptedAtMs":1798005498583,"dated":true,"shortages":[{"productId":"oolong","batchId":null,"quantity":1}],"cancelling":false}', '7', NULL, NULL, NULL, 'main', NULL, '1798005498451', NULL, NULL),
('7ead6799-939c-5c84-b471-2276afd65e83', '{"orderId":"9f9edba0-ad74-4c21-a564-782a5cc96f49","submissionId":"7ead6799-939c-5c84-b471-2276afd65e83","warehouseId":"main","placedAtMs":1798005499498,"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batchId":null,"itemId":"rooibos"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":38,"status":"cancelled","firstAttemptAtMs":1798005499568,"acceptedAtMs":1798005499575,"dated":false,"shortages":[],"cancelling":false}', '38', NULL, NULL, NULL, 'main', NULL, '1798005499498', NULL, NULL),
('846146ec-5fd2-59b4-a6ad-ad28ffbf727e', '{"orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","submissionId":"846146ec-5fd2-59b4-a6ad-ad28ffbf727e","warehouseId":"main","placedAtMs":1798005499009,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":4,"batchId":"A-1","itemId":"assam"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":29,"status":"shipped","firstAttemptAtMs":1798005499073,"acceptedAtMs":1798005499427,"dated":true,"shortages":[],"cancelling":false}', '29', NULL, NULL, NULL, 'main', NULL, '1798005499009', NULL, NULL),
('b9e29a96-cb4a-5b64-abd7-21668c53cc21', '{"orderId":"019fab64-3076-46ab-a499-7dd09f7b6fd2","submissionId":"b9e29a96-cb4a-5b64-abd7-21668c53cc21","warehouseId":"annex","placedAtMs":1798005501520,"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batchId":null,"itemId":"caddy"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":80,"status":"submitted","firstAttemptAtMs":1798005501590,"acceptedAtMs":1798005501598,"dated":false,"shortages":[],"cancelling":false}', '80', NULL, 'annex', 'annex', 'annex', 'open', '1798005501520', NULL, NULL),
('c161a3b8-4223-5a1d-b424-bea8797365fd', '{"orderId":"c661d564-fa38-4fdf-b386-f32c63ec360b","submissionId":"c161a3b8-4223-5a1d-b424-bea8797365fd","warehouseId":"main","placedAtMs":1798005501440,"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batchId":null,"itemId":"rooibos"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":{"message":"The warehouse answered 422 to POST /order: No such street","atMs":1798005501495},"sequence":77,"status":"refused","firstAttemptAtMs":1798005501488,"acceptedAtMs":null,"dated":false,"shortages":[],"cancelling":false}', '77', NULL, 'main', NULL, 'main', 'refused', '1798005501440', '1798005501495', NULL),
('cc154910-d9f0-57f4-95cc-434143da8a7a', '{"orderId":"d3854b0e-f1a7-4c94-ae96-d48bc535a950","submissionId":"cc154910-d9f0-57f4-95cc-434143da8a7a","warehouseId":"main","placedAtMs":1798005498637,"items":[{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","quantity":4,"batchId":null,"itemId":"kettle"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":10,"status":"shipped","firstAttemptAtMs":1798005498666,"acceptedAtMs":1798005498674,"dated":true,"shortages":[{"productId":"kettle","batchId":null,"quantity":1}],"cancelling":false}', '10', NULL, NULL, NULL, 'main', NULL, '1798005498637', NULL, NULL),
('d5943983-b4c6-55dd-8426-ab294cc75045', '{"orderId":"f5b38160-78db-43b5-b2f7-0cde4ed95d6a","submissionId":"d5943983-b4c6-55dd-8426-ab294cc75045","warehouseId":"main","placedAtMs":1798005500444,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batchId":"A-1","itemId":"assam"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":66,"status":"cancelled","firstAttemptAtMs":1798005500586,"acceptedAtMs":1798005500602,"dated":false,"shortages":[],"cancelling":false}', '66', NULL, NULL, NULL, 'main', NULL, '1798005500444', NULL, NULL),
('e2213ff8-7e64-58c2-95e7-3e74f2bd4c82', '{"orderId":"60b9d2bb-c269-4cee-9d4f-6d4938fead33","submissionId":"e2213ff8-7e64-58c2-95e7-3e74f2bd4c82","warehouseId":"annex","placedAtMs":1798005499959,"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batchId":null,"itemId":"caddy"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":56,"status":"shipped","firstAttemptAtMs":1798005499970,"acceptedAtMs":1798005499981,"dated":true,"shortages":[],"cancelling":false}', '56', NULL, NULL, NULL, 'annex', NULL, '1798005499959', NULL, NULL),
('f550e0e9-c73d-5522-a810-a361a1718e5f', '{"orderId":"7dec1de8-986b-4a77-b89d-d1c1a812c499","submissionId":"f550e0e9-c73d-5522-a810-a361a1718e5f","warehouseId":"main","placedAtMs":1798005501264,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batchId":"A-1","itemId":"assam"}],"calling":false,"mayHaveArrived":false,"failures":0,"retryAtMs":null,"error":null,"sequence":74,"status":"submitted","firstAttemptAtMs":1798005501389,"acceptedAtMs":1798005501397,"dated":false,"shortages":[],"cancelling":false}', '74', NULL, 'main', 'main', 'main', 'open', '1798005501264', NULL, NULL);
SELECT setval('public.migrations_id_seq', 1);
SELECT setval('public.service_migrations_id_seq', 1);
