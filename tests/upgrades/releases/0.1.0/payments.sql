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
-- call_at_ms is when Stripe is next to be called about a payment, if it is to be.
CREATE TABLE payments (
  id         text COLLATE "C" PRIMARY KEY,
  state      json NOT NULL,
  sequence   bigint NOT NULL,
  filters    text[] NOT NULL,
  calling    boolean NOT NULL,
  call_at_ms bigint
);
CREATE INDEX ON payments (sequence);
CREATE INDEX ON payments USING gin (filters);
CREATE INDEX ON payments (call_at_ms) WHERE calling;

CREATE TABLE order_payments (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

RESET search_path;
SELECT guard_tables('read_model');

INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES
('1', '66042c18-3ac6-4d64-b805-18115f6d1946', 'PAYMENT_OPENED', '1', '1798005498188', '878f21ab-1f2a-4da6-a340-3755638821eb', '{"paymentId":"d3a24d8c-c969-45dd-b56d-b3144be5849d","orderId":"7c37b8ac-69c5-43cf-8d06-9c46cd983a6a","owner":"customer:ann","amount":6000,"currency":"USD","description":"Order ORD-000001","expiresAtMs":1798007298172}', NULL, NULL),
('2', '473f3ee0-d02e-4680-9e81-5f5beaafd3c1', 'PAYMENT_ATTEMPTED', '1', '1798005498269', '6b7adab8-2067-4142-80f1-689d12298dd2', '{"paymentId":"d3a24d8c-c969-45dd-b56d-b3144be5849d","orderId":"7c37b8ac-69c5-43cf-8d06-9c46cd983a6a","owner":"customer:ann"}', NULL, NULL),
('3', '709d40cf-8d1b-4036-96cc-c4df5802385a', 'CONFIRMATION_QUEUED', '1', '1798005498269', '6b7adab8-2067-4142-80f1-689d12298dd2', '{"paymentId":"d3a24d8c-c969-45dd-b56d-b3144be5849d","paymentMethodId":"pm_card_visa","returnUrl":"https://shop.invalid/thanks"}', NULL, NULL),
('4', '85e6f2fe-1b9c-4837-b3d8-567a09b16cf5', 'INTENT_CREATED', '1', '1798005498309', '69203595-a912-4256-b05f-6308b56fb9c1', '{"paymentId":"d3a24d8c-c969-45dd-b56d-b3144be5849d","intentId":"pi_c4f228b0e18674b3b4ef4900"}', NULL, NULL),
('5', '2033db93-b1b2-4466-85d4-a7986de9bbb8', 'PAYMENT_CHECKED', '1', '1798005498309', '69203595-a912-4256-b05f-6308b56fb9c1', '{"paymentId":"d3a24d8c-c969-45dd-b56d-b3144be5849d","nextAtMs":1798005498309,"error":null,"keySpent":false}', NULL, NULL),
('6', '20f65ef4-2e7e-44d0-9713-703c13f31278', 'PAYMENT_SUCCEEDED', '1', '1798005498321', 'e3d4c2a5-0a34-433d-8af4-a6d05c5f1d6e', '{"paymentId":"d3a24d8c-c969-45dd-b56d-b3144be5849d","orderId":"7c37b8ac-69c5-43cf-8d06-9c46cd983a6a","owner":"customer:ann","amount":6000,"currency":"USD"}', NULL, NULL),
('7', '63fa715d-4438-4b23-8c21-21eec104dbe1', 'PAYMENT_CHECKED', '1', '1798005498321', 'e3d4c2a5-0a34-433d-8af4-a6d05c5f1d6e', '{"paymentId":"d3a24d8c-c969-45dd-b56d-b3144be5849d","nextAtMs":null,"error":null,"keySpent":false}', NULL, NULL),
('8', '380308d5-3019-4b62-8061-318af89bb35a', 'PAYMENT_OPENED', '1', '1798005498455', '010b94d2-20ec-44a5-bba4-2732b5065e80', '{"paymentId":"355b4889-82f1-488d-b060-0fac7813c9bc","orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","owner":"customer:bo","amount":4800,"currency":"USD","description":"Order ORD-000002","expiresAtMs":1798007298451}', NULL, NULL),
('9', '21bd8f5c-f0a6-4605-a4a5-7a2810dfc552', 'PAYMENT_ATTEMPTED', '1', '1798005498465', '548fdc1b-1dc5-4e1b-b1b4-75a288262eb2', '{"paymentId":"355b4889-82f1-488d-b060-0fac7813c9bc","orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","owner":"customer:bo"}', NULL, NULL),
('10', 'fc2b3b66-ad5d-461d-b52c-2cc6579d1bba', 'CONFIRMATION_QUEUED', '1', '1798005498465', '548fdc1b-1dc5-4e1b-b1b4-75a288262eb2', '{"paymentId":"355b4889-82f1-488d-b060-0fac7813c9bc","paymentMethodId":"pm_card_visa","returnUrl":"https://shop.invalid/thanks"}', NULL, NULL),
('11', '025bd74a-5436-417d-a1a4-5dcc83820c44', 'INTENT_CREATED', '1', '1798005498473', 'b465f3a9-2b0d-4212-92bd-caf7b69c5580', '{"paymentId":"355b4889-82f1-488d-b060-0fac7813c9bc","intentId":"pi_8ea590145cced0d00feaae3f"}', NULL, NULL),
('12', 'a01d916d-0994-48ce-b9d5-4717770523d5', 'PAYMENT_CHECKED', '1', '1798005498473', 'b465f3a9-2b0d-4212-92bd-caf7b69c5580', '{"paymentId":"355b4889-82f1-488d-b060-0fac7813c9bc","nextAtMs":1798005498473,"error":null,"keySpent":false}', NULL, NULL),
('13', '2eb31eb2-706e-4de0-b681-89f69c3b29e3', 'PAYMENT_SUCCEEDED', '1', '1798005498483', '15868323-7fcc-4c84-9ac0-ed5020423666', '{"paymentId":"355b4889-82f1-488d-b060-0fac7813c9bc","orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","owner":"customer:bo","amount":4800,"currency":"USD"}', NULL, NULL),
('14', '9554cd0b-09fe-43e2-b631-58469c5334e5', 'PAYMENT_CHECKED', '1', '1798005498483', '15868323-7fcc-4c84-9ac0-ed5020423666', '{"paymentId":"355b4889-82f1-488d-b060-0fac7813c9bc","nextAtMs":null,"error":null,"keySpent":false}', NULL, NULL),
('15', '055eff8c-44dd-4772-b654-e7d12e7c2854', 'PAYMENT_OPENED', '1', '1798005499013', 'd349864d-51bc-48b6-ba80-57d75dd3d3d0', '{"paymentId":"584865dc-e0d5-4775-96be-8a250629d925","orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","owner":"customer:bo","amount":4320,"currency":"USD","description":"Order ORD-000004","expiresAtMs":1798007299009}', NULL, NULL),
('16', '94e04ffc-1492-4c0b-9694-fdb82176c279', 'PAYMENT_ATTEMPTED', '1', '1798005499023', '10385be7-0a5d-465b-99cd-ccb2267dc6af', '{"paymentId":"584865dc-e0d5-4775-96be-8a250629d925","orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","owner":"customer:bo"}', NULL, NULL),
('17', 'c27ff199-ab5c-49a8-8f2d-7c248c5ebcc7', 'CONFIRMATION_QUEUED', '1', '1798005499023', '10385be7-0a5d-465b-99cd-ccb2267dc6af', '{"paymentId":"584865dc-e0d5-4775-96be-8a250629d925","paymentMethodId":"pm_card_visa","returnUrl":"https://shop.invalid/thanks"}', NULL, NULL),
('18', '9be87d17-4218-421e-886b-39e15296cb86', 'INTENT_CREATED', '1', '1798005499032', '17dc99f5-02cd-43eb-9d3a-2964da5bd0c6', '{"paymentId":"584865dc-e0d5-4775-96be-8a250629d925","intentId":"pi_c352290d94ca01c33b47d143"}', NULL, NULL),
('19', '640aa9a0-5bab-4751-a0ad-d74b7260ac8c', 'PAYMENT_CHECKED', '1', '1798005499032', '17dc99f5-02cd-43eb-9d3a-2964da5bd0c6', '{"paymentId":"584865dc-e0d5-4775-96be-8a250629d925","nextAtMs":1798005499032,"error":null,"keySpent":false}', NULL, NULL),
('20', '8574d74f-dbfe-4294-8ba4-7a0f3fa7e665', 'PAYMENT_SUCCEEDED', '1', '1798005499045', '773cc761-81a2-4a31-964b-e9c06bb1949d', '{"paymentId":"584865dc-e0d5-4775-96be-8a250629d925","orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","owner":"customer:bo","amount":4320,"currency":"USD"}', NULL, NULL),
('21', '42dd46c8-74fb-45a4-84fa-2d0077ae257b', 'PAYMENT_CHECKED', '1', '1798005499045', '773cc761-81a2-4a31-964b-e9c06bb1949d', '{"paymentId":"584865dc-e0d5-4775-96be-8a250629d925","nextAtMs":null,"error":null,"keySpent":false}', NULL, NULL),
('22', '4a693fa8-2886-41d9-a385-112c73d9b1b3', 'PAYMENT_OPENED', '1', '1798005500451', 'c67f52c3-8678-452f-ba38-f41a05aaa78b', '{"paymentId":"b42b1903-d7ce-43fb-a678-044669ab37c4","orderId":"f5b38160-78db-43b5-b2f7-0cde4ed95d6a","owner":"customer:di","amount":1464,"currency":"USD","description":"Order ORD-000007","expiresAtMs":1798007300444}', NULL, NULL),
('23', '42f83e96-7a7d-466a-8f41-1af626ed4b92', 'PAYMENT_ATTEMPTED', '1', '1798005500458', 'c1f3f9e9-292b-48bb-9594-0a05d1825489', '{"paymentId":"b42b1903-d7ce-43fb-a678-044669ab37c4","orderId":"f5b38160-78db-43b5-b2f7-0cde4ed95d6a","owner":"customer:di"}', NULL, NULL),
('24', '4297eeb8-71be-479b-bc4b-a17bdc1469d7', 'CONFIRMATION_QUEUED', '1', '1798005500458', 'c1f3f9e9-292b-48bb-9594-0a05d1825489', '{"paymentId":"b42b1903-d7ce-43fb-a678-044669ab37c4","paymentMethodId":"pm_card_chargeDeclined","returnUrl":"https://shop.invalid/thanks"}', NULL, NULL),
('25', '86d2bd7f-f228-4d04-bbc2-f3640c292678', 'INTENT_CREATED', '1', '1798005500465', '40a3b0b3-6536-4419-9213-4d7fbd9869ef', '{"paymentId":"b42b1903-d7ce-43fb-a678-044669ab37c4","intentId":"pi_8e78ca184fb1f9aed30ce2c2"}', NULL, NULL),
('26', '68ec62ba-1665-461b-87b7-71a8f661edac', 'PAYMENT_CHECKED', '1', '1798005500465', '40a3b0b3-6536-4419-9213-4d7fbd9869ef', '{"paymentId":"b42b1903-d7ce-43fb-a678-044669ab37c4","nextAtMs":1798005500465,"error":null,"keySpent":false}', NULL, NULL),
('27', '41afea8d-77cd-4f40-80a5-59749408eb2f', 'PAYMENT_RECHECK_ASKED', '1', '1798005500476', '543df4c4-4008-4845-a00e-9e77b9cf36ce', '{"paymentId":"b42b1903-d7ce-43fb-a678-044669ab37c4"}', NULL, NULL),
('28', '70a48519-60c8-4296-bf83-152b34bee264', 'PAYMENT_FAILED', '1', '1798005500482', '5fa64b65-c8dd-4b09-ba86-2413639d1b7f', '{"paymentId":"b42b1903-d7ce-43fb-a678-044669ab37c4","orderId":"f5b38160-78db-43b5-b2f7-0cde4ed95d6a","owner":"customer:di","code":"generic_decline","message":"The card was declined."}', NULL, NULL),
('29', '01ac4602-8950-4655-9827-a339f5bfeb76', 'PAYMENT_CHECKED', '1', '1798005500482', '5fa64b65-c8dd-4b09-ba86-2413639d1b7f', '{"paymentId":"b42b1903-d7ce-43fb-a678-044669ab37c4","nextAtMs":1798005500482,"error":null,"keySpent":false}', NULL, NULL),
('30', '0f65b852-c238-482c-8714-5ba6639abe84', 'PAYMENT_CHECKED', '1', '1798005500503', '79541d33-836a-4919-a126-f7041b3d5e58', '{"paymentId":"b42b1903-d7ce-43fb-a678-044669ab37c4","nextAtMs":1798005560503,"error":null,"keySpent":false}', NULL, NULL),
('31', '2deb6528-8326-45f8-9ec7-92c5ee9e8e08', 'PAYMENT_ATTEMPTED', '1', '1798005500513', '46127694-d09c-48aa-bdc7-80f2e9561d98', '{"paymentId":"b42b1903-d7ce-43fb-a678-044669ab37c4","orderId":"f5b38160-78db-43b5-b2f7-0cde4ed95d6a","owner":"customer:di"}', NULL, NULL),
('32', '7229e7ed-c7c5-428f-b6a1-beb8e49125c8', 'CONFIRMATION_QUEUED', '1', '1798005500513', '46127694-d09c-48aa-bdc7-80f2e9561d98', '{"paymentId":"b42b1903-d7ce-43fb-a678-044669ab37c4","paymentMethodId":"pm_card_visa","returnUrl":"https://shop.invalid/thanks"}', NULL, NULL),
('33', '202e2198-a01d-4d8a-a47e-92f4ebec7f12', 'PAYMENT_SUCCEEDED', '1', '1798005500530', 'ddf5d7b3-bc54-448e-96f2-f6a96e4cbae1', '{"paymentId":"b42b1903-d7ce-43fb-a678-044669ab37c4","orderId":"f5b38160-78db-43b5-b2f7-0cde4ed95d6a","owner":"customer:di","amount":1464,"currency":"USD"}', NULL, NULL),
('34', 'ba1897a9-ceb1-46ef-9f08-8f95dcf3f097', 'PAYMENT_CHECKED', '1', '1798005500530', 'ddf5d7b3-bc54-448e-96f2-f6a96e4cbae1', '{"paymentId":"b42b1903-d7ce-43fb-a678-044669ab37c4","nextAtMs":null,"error":null,"keySpent":false}', NULL, NULL),
('35', 'c8e800d7-ea23-4a70-bdb1-185ab31550e1', 'REFUND_QUEUED', '1', '1798005500698', 'f5b38160-78db-43b5-b2f7-0cde4ed95d6a', '{"paymentId":"b42b1903-d7ce-43fb-a678-044669ab37c4","orderId":"f5b38160-78db-43b5-b2f7-0cde4ed95d6a","owner":"customer:di","refundId":"569a943b-bc7f-53f6-95f6-c8afe29d463d","amount":1464}', NULL, NULL),
('36', '7a9c098d-710b-466e-ba94-1306af8ab440', 'REFUND_SUCCEEDED', '1', '1798005500717', '080b162e-b6ef-4ab5-8b37-ade96ef41108', '{"paymentId":"b42b1903-d7ce-43fb-a678-044669ab37c4","orderId":"f5b38160-78db-43b5-b2f7-0cde4ed95d6a","owner":"customer:di","refundId":"569a943b-bc7f-53f6-95f6-c8afe29d463d","amount":1464}', NULL, NULL),
('37', 'eabb595a-8a47-43b6-976b-ecee8daabd63', 'PAYMENT_CHECKED', '1', '1798005500717', '080b162e-b6ef-4ab5-8b37-ade96ef41108', '{"paymentId":"b42b1903-d7ce-43fb-a678-044669ab37c4","nextAtMs":1798264700717,"error":null,"keySpent":false}', NULL, NULL),
('38', '6138677e-edc0-4ced-a54d-9579d2502054', 'PAYMENT_RECHECK_ASKED', '1', '1798005500721', '65f6ef34-4a0f-44c1-802c-7383376f9d72', '{"paymentId":"b42b1903-d7ce-43fb-a678-044669ab37c4"}', NULL, NULL),
('39', '015c6317-29bd-4c6f-b153-df2de47db276', 'PAYMENT_CHECKED', '1', '1798005500738', 'fc9ce41a-a051-40c9-95d6-685afe4ab1dd', '{"paymentId":"b42b1903-d7ce-43fb-a678-044669ab37c4","nextAtMs":1798264700738,"error":null,"keySpent":false}', NULL, NULL),
('40', '02689a28-3c14-4f34-b61b-44d9bacd6f8c', 'PAYMENT_OPENED', '1', '1798005500840', '50f4ee27-a4c2-4169-b46c-44184569dc4c', '{"paymentId":"f2e1dcc5-0717-4d2c-adda-ddbe7168ffc7","orderId":"ddd1fedc-093b-45ea-a654-709b9806595f","owner":"customer:di","amount":1464,"currency":"USD","description":"Order ORD-000008","expiresAtMs":1798007300836}', NULL, NULL),
('41', '22177d6d-8766-49de-81a8-7776379e1686', 'PAYMENT_ATTEMPTED', '1', '1798005500848', '0a25e972-ff9f-4967-bb1e-be2d3ff1ed1e', '{"paymentId":"f2e1dcc5-0717-4d2c-adda-ddbe7168ffc7","orderId":"ddd1fedc-093b-45ea-a654-709b9806595f","owner":"customer:di"}', NULL, NULL),
('42', '6f9c7313-91e5-47be-a181-033c1ebb88c8', 'CONFIRMATION_QUEUED', '1', '1798005500848', '0a25e972-ff9f-4967-bb1e-be2d3ff1ed1e', '{"paymentId":"f2e1dcc5-0717-4d2c-adda-ddbe7168ffc7","paymentMethodId":"pm_card_visa","returnUrl":"https://shop.invalid/thanks"}', NULL, NULL),
('43', '259f7594-b1f4-4b7b-b85f-349cd044d586', 'INTENT_CREATED', '1', '1798005500856', 'bf95e9db-1810-4131-aab6-b4f13767311f', '{"paymentId":"f2e1dcc5-0717-4d2c-adda-ddbe7168ffc7","intentId":"pi_d6d6c3cb17a01b46d782b2b6"}', NULL, NULL),
('44', '0b4476d4-589c-4600-be00-68ab143392c4', 'PAYMENT_CHECKED', '1', '1798005500856', 'bf95e9db-1810-4131-aab6-b4f13767311f', '{"paymentId":"f2e1dcc5-0717-4d2c-adda-ddbe7168ffc7","nextAtMs":1798005500856,"error":null,"keySpent":false}', NULL, NULL),
('45', '0eef4b70-7327-499c-99a7-d11ede6018e7', 'PAYMENT_SUCCEEDED', '1', '1798005500865', 'c0a2b6fa-224f-4acd-b998-2ed85246802e', '{"paymentId":"f2e1dcc5-0717-4d2c-adda-ddbe7168ffc7","orderId":"ddd1fedc-093b-45ea-a654-709b9806595f","owner":"customer:di","amount":1464,"currency":"USD"}', NULL, NULL),
('46', 'fabfb481-997a-46eb-85e3-4df2bf0bf586', 'PAYMENT_CHECKED', '1', '1798005500865', 'c0a2b6fa-224f-4acd-b998-2ed85246802e', '{"paymentId":"f2e1dcc5-0717-4d2c-adda-ddbe7168ffc7","nextAtMs":null,"error":null,"keySpent":false}', NULL, NULL),
('47', '4ec96958-5505-493c-94ba-b3918c4991e3', 'PAYMENT_OPENED', '1', '1798005501095', '82b1731f-2c3f-4102-82f8-fc484905e23a', '{"paymentId":"cd0341a8-b25e-4dc3-abba-d9537d70ebf3","orderId":"ff0edd5e-fedf-4f99-bf65-6484f160ad25","owner":"customer:di","amount":1944,"currency":"USD","description":"Order ORD-000009","expiresAtMs":1798007301089}', NULL, NULL),
('48', '5a76bb8f-a111-4f2d-82ec-6d34c927e773', 'PAYMENT_CANCELLED', '1', '1798005501105', '3385813c-607d-4919-8ff3-84f68f0f1dd5', '{"paymentId":"cd0341a8-b25e-4dc3-abba-d9537d70ebf3","orderId":"ff0edd5e-fedf-4f99-bf65-6484f160ad25","owner":"customer:di"}', NULL, NULL),
('49', '2b60c469-784f-4004-806e-0926d856385e', 'PAYMENT_OPENED', '1', '1798005501157', '74e7a6b0-42f8-44ab-824f-2757a77db648', '{"paymentId":"7b253b2c-33ea-4816-845d-b1a22b2fab20","orderId":"825f28ce-770f-4240-9ffe-682e6cf0b9b6","owner":"customer:di","amount":1944,"currency":"USD","description":"Order ORD-000010","expiresAtMs":1798007301153}', NULL, NULL),
('50', 'cc757834-0aff-4db9-a926-1ea6990d9876', 'PAYMENT_OPENED', '1', '1798005501271', 'e5809d06-9494-47f2-8be7-d4f8d74c5e8d', '{"paymentId":"e29ed094-3abb-4700-99c6-63e19ae9c615","orderId":"7dec1de8-986b-4a77-b89d-d1c1a812c499","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","amount":1944,"currency":"USD","description":"Order ORD-000011","expiresAtMs":1798007301264}', NULL, NULL),
('51', 'e66829cc-7364-46a6-9f35-d16226be1582', 'PAYMENT_ATTEMPTED', '1', '1798005501278', '2c1256ca-182d-4dc0-b618-f1efdd091579', '{"paymentId":"e29ed094-3abb-4700-99c6-63e19ae9c615","orderId":"7dec1de8-986b-4a77-b89d-d1c1a812c499","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv"}', NULL, NULL),
('52', '18a4fddf-e5e6-4dd2-b114-e42e43b5a5da', 'CONFIRMATION_QUEUED', '1', '1798005501278', '2c1256ca-182d-4dc0-b618-f1efdd091579', '{"paymentId":"e29ed094-3abb-4700-99c6-63e19ae9c615","paymentMethodId":"pm_card_visa","returnUrl":"https://shop.invalid/thanks"}', NULL, NULL),
('53', 'af6903d5-6b6c-42a5-a012-693979a00d4c', 'INTENT_CREATED', '1', '1798005501287', '03002ff9-3a9b-4ba7-b123-708f10c60dba', '{"paymentId":"e29ed094-3abb-4700-99c6-63e19ae9c615","intentId":"pi_bc3f1d28aeb203206afb9bef"}', NULL, NULL),
('54', 'f4c56a44-3243-4349-90c3-17b3004137d8', 'PAYMENT_CHECKED', '1', '1798005501287', '03002ff9-3a9b-4ba7-b123-708f10c60dba', '{"paymentId":"e29ed094-3abb-4700-99c6-63e19ae9c615","nextAtMs":1798005501287,"error":null,"keySpent":false}', NULL, NULL),
('55', 'b4644944-6023-4b65-9891-4f19147765aa', 'PAYMENT_SUCCEEDED', '1', '1798005501294', 'e21403e1-95d1-4853-b51e-2f75c53ac6d8', '{"paymentId":"e29ed094-3abb-4700-99c6-63e19ae9c615","orderId":"7dec1de8-986b-4a77-b89d-d1c1a812c499","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","amount":1944,"currency":"USD"}', NULL, NULL),
('56', '7b7625bb-b65e-4278-9aa0-7845a37ad619', 'PAYMENT_CHECKED', '1', '1798005501294', 'e21403e1-95d1-4853-b51e-2f75c53ac6d8', '{"paymentId":"e29ed094-3abb-4700-99c6-63e19ae9c615","nextAtMs":null,"error":null,"keySpent":false}', NULL, NULL);
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('commerce', '203', '44be58e1-ca4e-4efa-887d-b34d6a170ce9');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-23 05:58:09.938598');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-23 05:58:09.967796');
INSERT INTO read_model.order_payments OVERRIDING SYSTEM VALUE VALUES
('7c37b8ac-69c5-43cf-8d06-9c46cd983a6a', '{"paymentId":"d3a24d8c-c969-45dd-b56d-b3144be5849d"}'),
('7dec1de8-986b-4a77-b89d-d1c1a812c499', '{"paymentId":"e29ed094-3abb-4700-99c6-63e19ae9c615"}'),
('825f28ce-770f-4240-9ffe-682e6cf0b9b6', '{"paymentId":"7b253b2c-33ea-4816-845d-b1a22b2fab20"}'),
('9d2c32d7-4d0b-4102-b5ca-4517332b46ad', '{"paymentId":"584865dc-e0d5-4775-96be-8a250629d925"}'),
('ddd1fedc-093b-45ea-a654-709b9806595f', '{"paymentId":"f2e1dcc5-0717-4d2c-adda-ddbe7168ffc7"}'),
('f5b38160-78db-43b5-b2f7-0cde4ed95d6a', '{"paymentId":"b42b1903-d7ce-43fb-a678-044669ab37c4"}'),
('f8a31692-c8bf-46cf-98ea-cdcee23a958c', '{"paymentId":"355b4889-82f1-488d-b060-0fac7813c9bc"}'),
('ff0edd5e-fedf-4f99-bf65-6484f160ad25', '{"paymentId":"cd0341a8-b25e-4dc3-abba-d9537d70ebf3"}');
INSERT INTO read_model.payments OVERRIDING SYSTEM VALUE VALUES
('355b4889-82f1-488d-b060-0fac7813c9bc', '{"paymentId":"355b4889-82f1-488d-b060-0fac7813c9bc","orderId":"f8a31692-c8bf-46cf-98ea-cdcee23a958c","owner":"customer:bo","amount":4800,"currency":"USD","description":"Order ORD-000002","expiresAtMs":1798007298451,"sequence":8,"createdAtMs":1798005498455,"status":"succeeded","attempts":1,"confirmation":null,"intentId":"pi_8ea590145cced0d00feaae3f","failure":null,"withdrawn":false,"refunds":[],"calls":{"nextAtMs":null,"prompts":2,"promptedAtMs":1798005498473,"spentKeys":0,"error":null}}', '8', '{succeeded}', 'f', NULL),
('584865dc-e0d5-4775-96be-8a250629d925', '{"paymentId":"584865dc-e0d5-4775-96be-8a250629d925","orderId":"9d2c32d7-4d0b-4102-b5ca-4517332b46ad","owner":"customer:bo","amount":4320,"currency":"USD","description":"Order ORD-000004","expiresAtMs":1798007299009,"sequence":15,"createdAtMs":1798005499013,"status":"succeeded","attempts":1,"confirmation":null,"intentId":"pi_c352290d94ca01c33b47d143","failure":null,"withdrawn":false,"refunds":[],"calls":{"nextAtMs":null,"prompts":2,"promptedAtMs":1798005499032,"spentKeys":0,"error":null}}', '15', '{succeeded}', 'f', NULL),
('7b253b2c-33ea-4816-845d-b1a22b2fab20', '{"paymentId":"7b253b2c-33ea-4816-845d-b1a22b2fab20","orderId":"825f28ce-770f-4240-9ffe-682e6cf0b9b6","owner":"customer:di","amount":1944,"currency":"USD","description":"Order ORD-000010","expiresAtMs":1798007301153,"sequence":49,"createdAtMs":1798005501157,"status":"pending","attempts":0,"confirmation":null,"intentId":null,"failure":null,"withdrawn":false,"refunds":[],"calls":{"nextAtMs":null,"prompts":0,"promptedAtMs":1798005501157,"spentKeys":0,"error":null}}', '49', '{pending}', 'f', NULL),
('b42b1903-d7ce-43fb-a678-044669ab37c4', '{"paymentId":"b42b1903-d7ce-43fb-a678-044669ab37c4","orderId":"f5b38160-78db-43b5-b2f7-0cde4ed95d6a","owner":"customer:di","amount":1464,"currency":"USD","description":"Order ORD-000007","expiresAtMs":1798007300444,"sequence":22,"createdAtMs":1798005500451,"status":"succeeded","attempts":2,"confirmation":null,"intentId":"pi_8e78ca184fb1f9aed30ce2c2","failure":null,"withdrawn":false,"refunds":[{"id":"569a943b-bc7f-53f6-95f6-c8afe29d463d","amount":1464,"tries":1,"queuedAtMs":1798005500698,"failureReason":null,"status":"succeeded"}],"calls":{"nextAtMs":1798264700738,"prompts":6,"promptedAtMs":1798005500721,"spentKeys":0,"error":null}}', '22', '{succeeded}', 't', '1798264700738'),
('cd0341a8-b25e-4dc3-abba-d9537d70ebf3', '{"paymentId":"cd0341a8-b25e-4dc3-abba-d9537d70ebf3","orderId":"ff0edd5e-fedf-4f99-bf65-6484f160ad25","owner":"customer:di","amount":1944,"currency":"USD","description":"Order ORD-000009","expiresAtMs":1798007301089,"sequence":47,"createdAtMs":1798005501095,"status":"cancelled","attempts":0,"confirmation":null,"intentId":null,"failure":null,"withdrawn":false,"refunds":[],"calls":{"nextAtMs":null,"prompts":0,"promptedAtMs":1798005501095,"spentKeys":0,"error":null}}', '47', '{cancelled}', 'f', NULL),
('d3a24d8c-c969-45dd-b56d-b3144be5849d', '{"paymentId":"d3a24d8c-c969-45dd-b56d-b3144be5849d","orderId":"7c37b8ac-69c5-43cf-8d06-9c46cd983a6a","owner":"customer:ann","amount":6000,"currency":"USD","description":"Order ORD-000001","expiresAtMs":1798007298172,"sequence":1,"createdAtMs":1798005498188,"status":"succeeded","attempts":1,"confirmation":null,"intentId":"pi_c4f228b0e18674b3b4ef4900","failure":null,"withdrawn":false,"refunds":[],"calls":{"nextAtMs":null,"prompts":2,"promptedAtMs":1798005498309,"spentKeys":0,"error":null}}', '1', '{succeeded}', 'f', NULL),
('e29ed094-3abb-4700-99c6-63e19ae9c615', '{"paymentId":"e29ed094-3abb-4700-99c6-63e19ae9c615","orderId":"7dec1de8-986b-4a77-b89d-d1c1a812c499","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","amount":1944,"currency":"USD","description":"Order ORD-000011","expiresAtMs":1798007301264,"sequence":50,"createdAtMs":1798005501271,"status":"succeeded","attempts":1,"confirmation":null,"intentId":"pi_bc3f1d28aeb203206afb9bef","failure":null,"withdrawn":false,"refunds":[],"calls":{"nextAtMs":null,"prompts":2,"promptedAtMs":1798005501287,"spentKeys":0,"error":null}}', '50', '{succeeded}', 'f', NULL),
('f2e1dcc5-0717-4d2c-adda-ddbe7168ffc7', '{"paymentId":"f2e1dcc5-0717-4d2c-adda-ddbe7168ffc7","orderId":"ddd1fedc-093b-45ea-a654-709b9806595f","owner":"customer:di","amount":1464,"currency":"USD","description":"Order ORD-000008","expiresAtMs":1798007300836,"sequence":40,"createdAtMs":1798005500840,"status":"succeeded","attempts":1,"confirmation":null,"intentId":"pi_d6d6c3cb17a01b46d782b2b6","failure":null,"withdrawn":false,"refunds":[],"calls":{"nextAtMs":null,"prompts":2,"promptedAtMs":1798005500856,"spentKeys":0,"error":null}}', '40', '{succeeded}', 'f', NULL);
SELECT setval('public.migrations_id_seq', 1);
SELECT setval('public.service_migrations_id_seq', 1);
