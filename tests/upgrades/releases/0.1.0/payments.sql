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
('1', '3af1dc3b-495f-4905-9bce-bfb1f659ce80', 'PAYMENT_OPENED', '1', '1798007596726', '2f09c2f2-070c-4e04-a484-7872cadc7fc2', '{"paymentId":"c1b88257-e5e7-4ee1-99de-f8cba0245b3e","orderId":"379a46c1-164b-4ccc-a8db-089aeabc4711","owner":"customer:ann","amount":6000,"currency":"USD","description":"Order ORD-000001","expiresAtMs":1798009396711}', NULL, NULL),
('2', '81ed1a3b-9352-43c7-98c8-25e0c883528b', 'PAYMENT_ATTEMPTED', '1', '1798007596831', 'd7278355-f83e-4fd4-8412-07fe83f63ae4', '{"paymentId":"c1b88257-e5e7-4ee1-99de-f8cba0245b3e","orderId":"379a46c1-164b-4ccc-a8db-089aeabc4711","owner":"customer:ann"}', NULL, NULL),
('3', 'ca130f74-81d0-4939-988e-46e59d8b4aed', 'CONFIRMATION_QUEUED', '1', '1798007596831', 'd7278355-f83e-4fd4-8412-07fe83f63ae4', '{"paymentId":"c1b88257-e5e7-4ee1-99de-f8cba0245b3e","paymentMethodId":"pm_card_visa","returnUrl":"https://shop.invalid/thanks"}', NULL, NULL),
('4', '5d5e6519-ce53-4742-8bc6-b629f389a77e', 'INTENT_CREATED', '1', '1798007596881', '1a072eae-7aea-41a7-8649-3e8c0ac16297', '{"paymentId":"c1b88257-e5e7-4ee1-99de-f8cba0245b3e","intentId":"pi_0618340d9213bc8ffd188aad"}', NULL, NULL),
('5', 'bfabcc14-ae22-4830-8ad5-d22507fbe0df', 'PAYMENT_CHECKED', '1', '1798007596881', '1a072eae-7aea-41a7-8649-3e8c0ac16297', '{"paymentId":"c1b88257-e5e7-4ee1-99de-f8cba0245b3e","nextAtMs":1798007596881,"error":null,"keySpent":false}', NULL, NULL),
('6', 'b8ac22b2-d397-40dc-acd7-a391c49c5f7c', 'PAYMENT_SUCCEEDED', '1', '1798007596902', 'f4a1121b-c050-4a44-937a-fc278795e168', '{"paymentId":"c1b88257-e5e7-4ee1-99de-f8cba0245b3e","orderId":"379a46c1-164b-4ccc-a8db-089aeabc4711","owner":"customer:ann","amount":6000,"currency":"USD"}', NULL, NULL),
('7', '838d8343-e208-422d-9954-6a03da4f3f07', 'PAYMENT_CHECKED', '1', '1798007596902', 'f4a1121b-c050-4a44-937a-fc278795e168', '{"paymentId":"c1b88257-e5e7-4ee1-99de-f8cba0245b3e","nextAtMs":null,"error":null,"keySpent":false}', NULL, NULL),
('8', '1e450064-de21-460e-a57e-bd0b9ccf9b9c', 'PAYMENT_OPENED', '1', '1798007597127', '32e8b3a9-fa30-4754-a555-a40e6df3cd25', '{"paymentId":"3654b5e0-1324-41c3-ad79-85036d3309e5","orderId":"884e300c-acf4-44b6-ad0d-584148f88469","owner":"customer:bo","amount":4800,"currency":"USD","description":"Order ORD-000002","expiresAtMs":1798009397122}', NULL, NULL),
('9', 'c0644dfb-10fa-481b-a5ba-a4a5f541cb13', 'PAYMENT_ATTEMPTED', '1', '1798007597141', '3d6091ed-9a8d-43ed-8b72-eff6ff7c72dc', '{"paymentId":"3654b5e0-1324-41c3-ad79-85036d3309e5","orderId":"884e300c-acf4-44b6-ad0d-584148f88469","owner":"customer:bo"}', NULL, NULL),
('10', 'f48d0b42-7fab-41fb-badb-0aefc9beda93', 'CONFIRMATION_QUEUED', '1', '1798007597141', '3d6091ed-9a8d-43ed-8b72-eff6ff7c72dc', '{"paymentId":"3654b5e0-1324-41c3-ad79-85036d3309e5","paymentMethodId":"pm_card_visa","returnUrl":"https://shop.invalid/thanks"}', NULL, NULL),
('11', '4cdc66d1-d655-48a9-9680-c28f0dca3f93', 'INTENT_CREATED', '1', '1798007597157', '544b097e-4c93-46eb-9dcc-33ddbe44f28b', '{"paymentId":"3654b5e0-1324-41c3-ad79-85036d3309e5","intentId":"pi_5e72f91c638edd251ac6e2ed"}', NULL, NULL),
('12', '009445b5-1233-46c6-ba55-438c39dfa71b', 'PAYMENT_CHECKED', '1', '1798007597157', '544b097e-4c93-46eb-9dcc-33ddbe44f28b', '{"paymentId":"3654b5e0-1324-41c3-ad79-85036d3309e5","nextAtMs":1798007597157,"error":null,"keySpent":false}', NULL, NULL),
('13', '320d288e-2d94-4a85-a9ea-c2b0242eb863', 'PAYMENT_SUCCEEDED', '1', '1798007597167', '8926e855-786a-403c-8758-a4557b9f9507', '{"paymentId":"3654b5e0-1324-41c3-ad79-85036d3309e5","orderId":"884e300c-acf4-44b6-ad0d-584148f88469","owner":"customer:bo","amount":4800,"currency":"USD"}', NULL, NULL),
('14', 'ec9b7554-b779-4108-bc42-63ba3559b44e', 'PAYMENT_CHECKED', '1', '1798007597167', '8926e855-786a-403c-8758-a4557b9f9507', '{"paymentId":"3654b5e0-1324-41c3-ad79-85036d3309e5","nextAtMs":null,"error":null,"keySpent":false}', NULL, NULL),
('15', '00bbc0a0-647f-41fe-b457-da2cc4d1818d', 'PAYMENT_OPENED', '1', '1798007597717', 'ea9bfd82-de2b-4ee0-8dc2-463572016435', '{"paymentId":"bb286cbe-3c30-4590-8fdd-b7686f308bee","orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","owner":"customer:bo","amount":4320,"currency":"USD","description":"Order ORD-000004","expiresAtMs":1798009397711}', NULL, NULL),
('16', '392ef756-3eb0-4875-b5dd-ea70e801b9ee', 'PAYMENT_ATTEMPTED', '1', '1798007597729', '566d7c54-5d21-4954-9c5f-fa707ab54007', '{"paymentId":"bb286cbe-3c30-4590-8fdd-b7686f308bee","orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","owner":"customer:bo"}', NULL, NULL),
('17', '5baf3fcd-c94b-4816-be2f-0b75f2244952', 'CONFIRMATION_QUEUED', '1', '1798007597729', '566d7c54-5d21-4954-9c5f-fa707ab54007', '{"paymentId":"bb286cbe-3c30-4590-8fdd-b7686f308bee","paymentMethodId":"pm_card_visa","returnUrl":"https://shop.invalid/thanks"}', NULL, NULL),
('18', '95010b65-cfae-4192-8367-f7fd5ee2de72', 'INTENT_CREATED', '1', '1798007597741', 'c710eafe-4c61-431e-85dc-d5ed9f6c3a9e', '{"paymentId":"bb286cbe-3c30-4590-8fdd-b7686f308bee","intentId":"pi_e02bd080926df0ba1b6b1f76"}', NULL, NULL),
('19', 'de07774c-f5ab-47bf-8c03-e329185b635e', 'PAYMENT_CHECKED', '1', '1798007597741', 'c710eafe-4c61-431e-85dc-d5ed9f6c3a9e', '{"paymentId":"bb286cbe-3c30-4590-8fdd-b7686f308bee","nextAtMs":1798007597741,"error":null,"keySpent":false}', NULL, NULL),
('20', '427760b8-61f8-4463-8f9c-7d042bc373fd', 'PAYMENT_SUCCEEDED', '1', '1798007597751', '1c1270d8-b9d2-4f4d-94e8-d9c08c121538', '{"paymentId":"bb286cbe-3c30-4590-8fdd-b7686f308bee","orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","owner":"customer:bo","amount":4320,"currency":"USD"}', NULL, NULL),
('21', 'b89e26b1-e2c0-47df-bb29-c87d071c7202', 'PAYMENT_CHECKED', '1', '1798007597751', '1c1270d8-b9d2-4f4d-94e8-d9c08c121538', '{"paymentId":"bb286cbe-3c30-4590-8fdd-b7686f308bee","nextAtMs":null,"error":null,"keySpent":false}', NULL, NULL),
('22', 'a138d1db-b52b-497b-9e3f-3b022f518d7c', 'PAYMENT_OPENED', '1', '1798007599276', '0f57d72d-2c27-47d5-93c1-3c2b29f6bd99', '{"paymentId":"111ce3c0-d8ef-4213-8140-8d183cbb3d4e","orderId":"1b7311fc-3bc6-406d-8d20-4cafbab2b782","owner":"customer:di","amount":1464,"currency":"USD","description":"Order ORD-000007","expiresAtMs":1798009399272}', NULL, NULL),
('23', 'a5351cd8-6438-4be6-a790-de1f7ec13bc3', 'PAYMENT_ATTEMPTED', '1', '1798007599285', '3215b503-0288-480b-ba77-b94db5c9aca0', '{"paymentId":"111ce3c0-d8ef-4213-8140-8d183cbb3d4e","orderId":"1b7311fc-3bc6-406d-8d20-4cafbab2b782","owner":"customer:di"}', NULL, NULL),
('24', '9a17fae0-5387-486e-88ad-7bbea3f3455b', 'CONFIRMATION_QUEUED', '1', '1798007599285', '3215b503-0288-480b-ba77-b94db5c9aca0', '{"paymentId":"111ce3c0-d8ef-4213-8140-8d183cbb3d4e","paymentMethodId":"pm_card_chargeDeclined","returnUrl":"https://shop.invalid/thanks"}', NULL, NULL),
('25', '1deb0b5a-f322-4b57-8b83-8aba96f438cd', 'INTENT_CREATED', '1', '1798007599293', 'f0942ed6-0984-4291-aefa-e9890fabc6e0', '{"paymentId":"111ce3c0-d8ef-4213-8140-8d183cbb3d4e","intentId":"pi_48b741aba05e48dd8e833d0b"}', NULL, NULL),
('26', 'bdbd3298-be6b-4207-b85b-aa44657667f9', 'PAYMENT_CHECKED', '1', '1798007599293', 'f0942ed6-0984-4291-aefa-e9890fabc6e0', '{"paymentId":"111ce3c0-d8ef-4213-8140-8d183cbb3d4e","nextAtMs":1798007599293,"error":null,"keySpent":false}', NULL, NULL),
('27', '775809cf-f85b-4fbe-992e-5cca26532aa9', 'PAYMENT_RECHECK_ASKED', '1', '1798007599307', '78b93f1d-4d58-45e9-950c-c632915ca1f7', '{"paymentId":"111ce3c0-d8ef-4213-8140-8d183cbb3d4e"}', NULL, NULL),
('28', 'd3071f3c-d70a-4e30-b847-efa2f4a37393', 'PAYMENT_FAILED', '1', '1798007599310', '590a2128-993e-4fa5-aa7f-0286845ad631', '{"paymentId":"111ce3c0-d8ef-4213-8140-8d183cbb3d4e","orderId":"1b7311fc-3bc6-406d-8d20-4cafbab2b782","owner":"customer:di","code":"generic_decline","message":"The card was declined."}', NULL, NULL),
('29', '0b199dcd-d0f9-4b7a-b81f-67ac70b40c82', 'PAYMENT_CHECKED', '1', '1798007599310', '590a2128-993e-4fa5-aa7f-0286845ad631', '{"paymentId":"111ce3c0-d8ef-4213-8140-8d183cbb3d4e","nextAtMs":1798007599310,"error":null,"keySpent":false}', NULL, NULL),
('30', 'adb290e6-25d2-4303-b34e-a512691acf10', 'PAYMENT_CHECKED', '1', '1798007599322', '404d129e-136f-45e3-b42d-6036b1068a6e', '{"paymentId":"111ce3c0-d8ef-4213-8140-8d183cbb3d4e","nextAtMs":1798007659322,"error":null,"keySpent":false}', NULL, NULL),
('31', '8ada2aec-0830-4043-a12a-ba2384f1b620', 'PAYMENT_ATTEMPTED', '1', '1798007599334', '7310d98f-24e0-40a4-95d5-114eb645967b', '{"paymentId":"111ce3c0-d8ef-4213-8140-8d183cbb3d4e","orderId":"1b7311fc-3bc6-406d-8d20-4cafbab2b782","owner":"customer:di"}', NULL, NULL),
('32', 'a981c012-b95c-4ad4-b54b-82ae0f961e18', 'CONFIRMATION_QUEUED', '1', '1798007599334', '7310d98f-24e0-40a4-95d5-114eb645967b', '{"paymentId":"111ce3c0-d8ef-4213-8140-8d183cbb3d4e","paymentMethodId":"pm_card_visa","returnUrl":"https://shop.invalid/thanks"}', NULL, NULL),
('33', 'a659ae79-53ed-40d6-af6e-ce47eb41b00f', 'PAYMENT_SUCCEEDED', '1', '1798007599345', 'e6906fbd-b64d-4ff1-bde4-95a1c4f64d70', '{"paymentId":"111ce3c0-d8ef-4213-8140-8d183cbb3d4e","orderId":"1b7311fc-3bc6-406d-8d20-4cafbab2b782","owner":"customer:di","amount":1464,"currency":"USD"}', NULL, NULL),
('34', '7b670046-7bee-4ecf-a1a6-abd42ffc42eb', 'PAYMENT_CHECKED', '1', '1798007599345', 'e6906fbd-b64d-4ff1-bde4-95a1c4f64d70', '{"paymentId":"111ce3c0-d8ef-4213-8140-8d183cbb3d4e","nextAtMs":null,"error":null,"keySpent":false}', NULL, NULL),
('35', '48c5912a-6a44-4ecc-8877-cdf67c8985e6', 'REFUND_QUEUED', '1', '1798007599495', '1b7311fc-3bc6-406d-8d20-4cafbab2b782', '{"paymentId":"111ce3c0-d8ef-4213-8140-8d183cbb3d4e","orderId":"1b7311fc-3bc6-406d-8d20-4cafbab2b782","owner":"customer:di","refundId":"e891b975-5ee6-5bb3-be32-e9d52ca58be6","amount":1464}', NULL, NULL),
('36', '3772156f-c728-42c7-9a76-e54962b7639d', 'REFUND_SUCCEEDED', '1', '1798007599511', 'd66d78f2-732d-452e-988b-d78497e05518', '{"paymentId":"111ce3c0-d8ef-4213-8140-8d183cbb3d4e","orderId":"1b7311fc-3bc6-406d-8d20-4cafbab2b782","owner":"customer:di","refundId":"e891b975-5ee6-5bb3-be32-e9d52ca58be6","amount":1464}', NULL, NULL),
('37', '1a0f19f5-e34b-43fb-aae6-608a8ca50b9f', 'PAYMENT_CHECKED', '1', '1798007599511', 'd66d78f2-732d-452e-988b-d78497e05518', '{"paymentId":"111ce3c0-d8ef-4213-8140-8d183cbb3d4e","nextAtMs":1798266799511,"error":null,"keySpent":false}', NULL, NULL),
('38', 'e985066e-639b-48d2-9e5e-27ef424bcda1', 'PAYMENT_RECHECK_ASKED', '1', '1798007599517', '9b4b5f2d-28b0-4e5a-b548-296b4496120f', '{"paymentId":"111ce3c0-d8ef-4213-8140-8d183cbb3d4e"}', NULL, NULL),
('39', '844dcd5a-6145-42bf-91e0-62f1a1b216db', 'PAYMENT_CHECKED', '1', '1798007599524', '6d8ef982-4f8d-4cda-a27d-1e8f4ff064d7', '{"paymentId":"111ce3c0-d8ef-4213-8140-8d183cbb3d4e","nextAtMs":1798266799524,"error":null,"keySpent":false}', NULL, NULL),
('40', 'e00a13b5-8a5f-46e1-be73-e85dd2086d79', 'PAYMENT_OPENED', '1', '1798007599627', 'f8476d96-9ed0-4a4f-8b18-b09558463f31', '{"paymentId":"13a5916f-539e-4e48-a22f-6921d8d00830","orderId":"9ba8bc25-07c1-4ef6-b9ea-2fab8957c3dc","owner":"customer:di","amount":1464,"currency":"USD","description":"Order ORD-000008","expiresAtMs":1798009399624}', NULL, NULL),
('41', '926cdd21-fd85-4be0-8e93-a6a97e0b68f4', 'PAYMENT_ATTEMPTED', '1', '1798007599634', 'e69910fd-41a9-4605-9431-6c9ba10288d1', '{"paymentId":"13a5916f-539e-4e48-a22f-6921d8d00830","orderId":"9ba8bc25-07c1-4ef6-b9ea-2fab8957c3dc","owner":"customer:di"}', NULL, NULL),
('42', 'db58ff5c-56ef-44f1-b3a9-013b212c68f9', 'CONFIRMATION_QUEUED', '1', '1798007599634', 'e69910fd-41a9-4605-9431-6c9ba10288d1', '{"paymentId":"13a5916f-539e-4e48-a22f-6921d8d00830","paymentMethodId":"pm_card_visa","returnUrl":"https://shop.invalid/thanks"}', NULL, NULL),
('43', '7cdfafcc-4f7c-4062-bbf2-f88b67dbb33f', 'INTENT_CREATED', '1', '1798007599640', 'c54ab0e7-3a0d-4d00-abc5-ed5e4f4a5676', '{"paymentId":"13a5916f-539e-4e48-a22f-6921d8d00830","intentId":"pi_43cf57424f4ba947c0c21285"}', NULL, NULL),
('44', '69a28f41-3140-4903-8ddb-850f41574116', 'PAYMENT_CHECKED', '1', '1798007599640', 'c54ab0e7-3a0d-4d00-abc5-ed5e4f4a5676', '{"paymentId":"13a5916f-539e-4e48-a22f-6921d8d00830","nextAtMs":1798007599640,"error":null,"keySpent":false}', NULL, NULL),
('45', 'd6580411-66fe-455e-ab56-fe5c7218d3ab', 'PAYMENT_SUCCEEDED', '1', '1798007599646', '1ac39f81-7f9c-4f1e-958f-3918689834d0', '{"paymentId":"13a5916f-539e-4e48-a22f-6921d8d00830","orderId":"9ba8bc25-07c1-4ef6-b9ea-2fab8957c3dc","owner":"customer:di","amount":1464,"currency":"USD"}', NULL, NULL),
('46', '3f742db5-6818-496e-9931-c158f2bbe388', 'PAYMENT_CHECKED', '1', '1798007599646', '1ac39f81-7f9c-4f1e-958f-3918689834d0', '{"paymentId":"13a5916f-539e-4e48-a22f-6921d8d00830","nextAtMs":null,"error":null,"keySpent":false}', NULL, NULL),
('47', 'd6710bf5-ba94-4239-828f-ac600ecf038e', 'PAYMENT_OPENED', '1', '1798007599748', '6ca9672d-24bb-4545-8536-34dfe99d5f73', '{"paymentId":"7e408a67-1f4d-43c8-b046-701464061c9f","orderId":"bf38f62e-de48-449d-89a2-86196a28f8c3","owner":"customer:di","amount":1944,"currency":"USD","description":"Order ORD-000009","expiresAtMs":1798009399739}', NULL, NULL),
('48', '76872251-faab-4679-9911-1447a506a446', 'PAYMENT_CANCELLED', '1', '1798007599768', '21453377-3d8f-4bd2-90bc-1a34e0ae8bca', '{"paymentId":"7e408a67-1f4d-43c8-b046-701464061c9f","orderId":"bf38f62e-de48-449d-89a2-86196a28f8c3","owner":"customer:di"}', NULL, NULL),
('49', '14f42c88-cd7e-4764-94c8-1c0a01c2e78a', 'PAYMENT_OPENED', '1', '1798007599826', 'd7b42b13-4fb9-40fe-aa24-97b31a734c3e', '{"paymentId":"b553d9c6-3c77-461e-b31e-3bd33eaa929a","orderId":"3aee0d06-ebe4-41cf-8b98-a5342ab8b684","owner":"customer:di","amount":1944,"currency":"USD","description":"Order ORD-000010","expiresAtMs":1798009399822}', NULL, NULL),
('50', '7d541aa2-68c2-4794-8581-14294769baee', 'PAYMENT_OPENED', '1', '1798007600228', '5d5cb759-15a6-4c37-9c8f-6a6afc99226b', '{"paymentId":"ce5f4aed-934c-44ef-b290-c917bdd097c2","orderId":"f94786ff-2424-45fe-86e1-3b94859e613d","owner":"customer:gus","amount":1000,"currency":"USD","description":"Order ORD-000011","expiresAtMs":1798009400223}', NULL, NULL),
('51', 'b564359a-0b2f-48aa-b46b-dcd51cb0e8cd', 'PAYMENT_ATTEMPTED', '1', '1798007600242', '97741611-9198-4345-9db5-0dadcc8537e0', '{"paymentId":"ce5f4aed-934c-44ef-b290-c917bdd097c2","orderId":"f94786ff-2424-45fe-86e1-3b94859e613d","owner":"customer:gus"}', NULL, NULL),
('52', '2904d76f-98f1-4fea-9747-e17d2419bf50', 'CONFIRMATION_QUEUED', '1', '1798007600242', '97741611-9198-4345-9db5-0dadcc8537e0', '{"paymentId":"ce5f4aed-934c-44ef-b290-c917bdd097c2","paymentMethodId":"pm_card_visa","returnUrl":"https://shop.invalid/thanks"}', NULL, NULL),
('53', '70e958a8-ff60-4622-8791-5b19ff2a18e9', 'INTENT_CREATED', '1', '1798007600251', '4a6ba31a-aafa-4d0b-b4df-efa132be5e8c', '{"paymentId":"ce5f4aed-934c-44ef-b290-c917bdd097c2","intentId":"pi_01e8c52e53b48d3bef21768b"}', NULL, NULL),
('54', 'b523cdcb-9eef-420a-934c-1df88d1e0013', 'PAYMENT_CHECKED', '1', '1798007600251', '4a6ba31a-aafa-4d0b-b4df-efa132be5e8c', '{"paymentId":"ce5f4aed-934c-44ef-b290-c917bdd097c2","nextAtMs":1798007600251,"error":null,"keySpent":false}', NULL, NULL),
('55', '4c8408f5-8d83-4b76-9395-7f433e315003', 'PAYMENT_SUCCEEDED', '1', '1798007600261', 'cfbdf8db-9807-48b7-b0f4-c27f81f7a8cc', '{"paymentId":"ce5f4aed-934c-44ef-b290-c917bdd097c2","orderId":"f94786ff-2424-45fe-86e1-3b94859e613d","owner":"customer:gus","amount":1000,"currency":"USD"}', NULL, NULL),
('56', 'a1db7f59-a35c-4098-8328-94aee71b32e3', 'PAYMENT_CHECKED', '1', '1798007600261', 'cfbdf8db-9807-48b7-b0f4-c27f81f7a8cc', '{"paymentId":"ce5f4aed-934c-44ef-b290-c917bdd097c2","nextAtMs":null,"error":null,"keySpent":false}', NULL, NULL),
('57', '8c40911f-074e-4e16-9afd-b5670fb6b0f3', 'PAYMENT_OPENED', '1', '1798007600618', '5b49490b-8b76-40f5-bf46-9134fd085bb5', '{"paymentId":"04b3704d-6e84-4319-9561-2a1fae95942a","orderId":"452eb0dc-2a7c-43f1-b7d8-15e597da9b1e","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","amount":1944,"currency":"USD","description":"Order ORD-000012","expiresAtMs":1798009400614}', NULL, NULL),
('58', '36af8e74-34e9-4f36-bbdd-d228ece7fa07', 'PAYMENT_ATTEMPTED', '1', '1798007600626', '6b06a847-49be-4d55-8597-07b9dc85e6a7', '{"paymentId":"04b3704d-6e84-4319-9561-2a1fae95942a","orderId":"452eb0dc-2a7c-43f1-b7d8-15e597da9b1e","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv"}', NULL, NULL),
('59', 'd4025097-5bc6-4feb-a445-9a0e529cdb01', 'CONFIRMATION_QUEUED', '1', '1798007600626', '6b06a847-49be-4d55-8597-07b9dc85e6a7', '{"paymentId":"04b3704d-6e84-4319-9561-2a1fae95942a","paymentMethodId":"pm_card_visa","returnUrl":"https://shop.invalid/thanks"}', NULL, NULL),
('60', 'a8175147-66e4-4bd5-9d1d-68adf192d62f', 'INTENT_CREATED', '1', '1798007600632', '483fb09a-b375-4fc7-b784-715298623904', '{"paymentId":"04b3704d-6e84-4319-9561-2a1fae95942a","intentId":"pi_9a09291b489c337e40af3d9b"}', NULL, NULL),
('61', '9f209d39-62e7-46c1-866c-df994f5d0bae', 'PAYMENT_CHECKED', '1', '1798007600632', '483fb09a-b375-4fc7-b784-715298623904', '{"paymentId":"04b3704d-6e84-4319-9561-2a1fae95942a","nextAtMs":1798007600632,"error":null,"keySpent":false}', NULL, NULL),
('62', '2afafc01-be35-4b3f-8cef-c131e2004311', 'PAYMENT_SUCCEEDED', '1', '1798007600639', '1e85b5de-7bb1-4f56-8c0c-df0e6d05ab86', '{"paymentId":"04b3704d-6e84-4319-9561-2a1fae95942a","orderId":"452eb0dc-2a7c-43f1-b7d8-15e597da9b1e","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","amount":1944,"currency":"USD"}', NULL, NULL),
('63', 'c35e3cea-d182-4478-a509-28061223623b', 'PAYMENT_CHECKED', '1', '1798007600639', '1e85b5de-7bb1-4f56-8c0c-df0e6d05ab86', '{"paymentId":"04b3704d-6e84-4319-9561-2a1fae95942a","nextAtMs":null,"error":null,"keySpent":false}', NULL, NULL);
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('commerce', '245', '327704f4-74ee-4b2d-8e62-a29e8e114850'),
('marketplace', '41', 'a319e8f6-8d52-4cc2-a859-91f3f21cb240');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-23 06:33:08.119529');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-23 06:33:08.147469');
INSERT INTO read_model.order_payments OVERRIDING SYSTEM VALUE VALUES
('1b7311fc-3bc6-406d-8d20-4cafbab2b782', '{"paymentId":"111ce3c0-d8ef-4213-8140-8d183cbb3d4e"}'),
('379a46c1-164b-4ccc-a8db-089aeabc4711', '{"paymentId":"c1b88257-e5e7-4ee1-99de-f8cba0245b3e"}'),
('3aee0d06-ebe4-41cf-8b98-a5342ab8b684', '{"paymentId":"b553d9c6-3c77-461e-b31e-3bd33eaa929a"}'),
('42a63ccd-83d1-4905-98c9-afe208d8d070', '{"paymentId":"bb286cbe-3c30-4590-8fdd-b7686f308bee"}'),
('452eb0dc-2a7c-43f1-b7d8-15e597da9b1e', '{"paymentId":"04b3704d-6e84-4319-9561-2a1fae95942a"}'),
('884e300c-acf4-44b6-ad0d-584148f88469', '{"paymentId":"3654b5e0-1324-41c3-ad79-85036d3309e5"}'),
('9ba8bc25-07c1-4ef6-b9ea-2fab8957c3dc', '{"paymentId":"13a5916f-539e-4e48-a22f-6921d8d00830"}'),
('bf38f62e-de48-449d-89a2-86196a28f8c3', '{"paymentId":"7e408a67-1f4d-43c8-b046-701464061c9f"}'),
('f94786ff-2424-45fe-86e1-3b94859e613d', '{"paymentId":"ce5f4aed-934c-44ef-b290-c917bdd097c2"}');
INSERT INTO read_model.payments OVERRIDING SYSTEM VALUE VALUES
('04b3704d-6e84-4319-9561-2a1fae95942a', '{"paymentId":"04b3704d-6e84-4319-9561-2a1fae95942a","orderId":"452eb0dc-2a7c-43f1-b7d8-15e597da9b1e","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","amount":1944,"currency":"USD","description":"Order ORD-000012","expiresAtMs":1798009400614,"sequence":57,"createdAtMs":1798007600618,"status":"succeeded","attempts":1,"confirmation":null,"intentId":"pi_9a09291b489c337e40af3d9b","failure":null,"withdrawn":false,"refunds":[],"calls":{"nextAtMs":null,"prompts":2,"promptedAtMs":1798007600632,"spentKeys":0,"error":null}}', '57', '{succeeded}', 'f', NULL),
('111ce3c0-d8ef-4213-8140-8d183cbb3d4e', '{"paymentId":"111ce3c0-d8ef-4213-8140-8d183cbb3d4e","orderId":"1b7311fc-3bc6-406d-8d20-4cafbab2b782","owner":"customer:di","amount":1464,"currency":"USD","description":"Order ORD-000007","expiresAtMs":1798009399272,"sequence":22,"createdAtMs":1798007599276,"status":"succeeded","attempts":2,"confirmation":null,"intentId":"pi_48b741aba05e48dd8e833d0b","failure":null,"withdrawn":false,"refunds":[{"id":"e891b975-5ee6-5bb3-be32-e9d52ca58be6","amount":1464,"tries":1,"queuedAtMs":1798007599495,"failureReason":null,"status":"succeeded"}],"calls":{"nextAtMs":1798266799524,"prompts":6,"promptedAtMs":1798007599517,"spentKeys":0,"error":null}}', '22', '{succeeded}', 't', '1798266799524'),
('13a5916f-539e-4e48-a22f-6921d8d00830', '{"paymentId":"13a5916f-539e-4e48-a22f-6921d8d00830","orderId":"9ba8bc25-07c1-4ef6-b9ea-2fab8957c3dc","owner":"customer:di","amount":1464,"currency":"USD","description":"Order ORD-000008","expiresAtMs":1798009399624,"sequence":40,"createdAtMs":1798007599627,"status":"succeeded","attempts":1,"confirmation":null,"intentId":"pi_43cf57424f4ba947c0c21285","failure":null,"withdrawn":false,"refunds":[],"calls":{"nextAtMs":null,"prompts":2,"promptedAtMs":1798007599640,"spentKeys":0,"error":null}}', '40', '{succeeded}', 'f', NULL),
('3654b5e0-1324-41c3-ad79-85036d3309e5', '{"paymentId":"3654b5e0-1324-41c3-ad79-85036d3309e5","orderId":"884e300c-acf4-44b6-ad0d-584148f88469","owner":"customer:bo","amount":4800,"currency":"USD","description":"Order ORD-000002","expiresAtMs":1798009397122,"sequence":8,"createdAtMs":1798007597127,"status":"succeeded","attempts":1,"confirmation":null,"intentId":"pi_5e72f91c638edd251ac6e2ed","failure":null,"withdrawn":false,"refunds":[],"calls":{"nextAtMs":null,"prompts":2,"promptedAtMs":1798007597157,"spentKeys":0,"error":null}}', '8', '{succeeded}', 'f', NULL),
('7e408a67-1f4d-43c8-b046-701464061c9f', '{"paymentId":"7e408a67-1f4d-43c8-b046-701464061c9f","orderId":"bf38f62e-de48-449d-89a2-86196a28f8c3","owner":"customer:di","amount":1944,"currency":"USD","description":"Order ORD-000009","expiresAtMs":1798009399739,"sequence":47,"createdAtMs":1798007599748,"status":"cancelled","attempts":0,"confirmation":null,"intentId":null,"failure":null,"withdrawn":false,"refunds":[],"calls":{"nextAtMs":null,"prompts":0,"promptedAtMs":1798007599748,"spentKeys":0,"error":null}}', '47', '{cancelled}', 'f', NULL),
('b553d9c6-3c77-461e-b31e-3bd33eaa929a', '{"paymentId":"b553d9c6-3c77-461e-b31e-3bd33eaa929a","orderId":"3aee0d06-ebe4-41cf-8b98-a5342ab8b684","owner":"customer:di","amount":1944,"currency":"USD","description":"Order ORD-000010","expiresAtMs":1798009399822,"sequence":49,"createdAtMs":1798007599826,"status":"pending","attempts":0,"confirmation":null,"intentId":null,"failure":null,"withdrawn":false,"refunds":[],"calls":{"nextAtMs":null,"prompts":0,"promptedAtMs":1798007599826,"spentKeys":0,"error":null}}', '49', '{pending}', 'f', NULL),
('bb286cbe-3c30-4590-8fdd-b7686f308bee', '{"paymentId":"bb286cbe-3c30-4590-8fdd-b7686f308bee","orderId":"42a63ccd-83d1-4905-98c9-afe208d8d070","owner":"customer:bo","amount":4320,"currency":"USD","description":"Order ORD-000004","expiresAtMs":1798009397711,"sequence":15,"createdAtMs":1798007597717,"status":"succeeded","attempts":1,"confirmation":null,"intentId":"pi_e02bd080926df0ba1b6b1f76","failure":null,"withdrawn":false,"refunds":[],"calls":{"nextAtMs":null,"prompts":2,"promptedAtMs":1798007597741,"spentKeys":0,"error":null}}', '15', '{succeeded}', 'f', NULL),
('c1b88257-e5e7-4ee1-99de-f8cba0245b3e', '{"paymentId":"c1b88257-e5e7-4ee1-99de-f8cba0245b3e","orderId":"379a46c1-164b-4ccc-a8db-089aeabc4711","owner":"customer:ann","amount":6000,"currency":"USD","description":"Order ORD-000001","expiresAtMs":1798009396711,"sequence":1,"createdAtMs":1798007596726,"status":"succeeded","attempts":1,"confirmation":null,"intentId":"pi_0618340d9213bc8ffd188aad","failure":null,"withdrawn":false,"refunds":[],"calls":{"nextAtMs":null,"prompts":2,"promptedAtMs":1798007596881,"spentKeys":0,"error":null}}', '1', '{succeeded}', 'f', NULL),
('ce5f4aed-934c-44ef-b290-c917bdd097c2', '{"paymentId":"ce5f4aed-934c-44ef-b290-c917bdd097c2","orderId":"f94786ff-2424-45fe-86e1-3b94859e613d","owner":"customer:gus","amount":1000,"currency":"USD","description":"Order ORD-000011","expiresAtMs":1798009400223,"sequence":50,"createdAtMs":1798007600228,"status":"succeeded","attempts":1,"confirmation":null,"intentId":"pi_01e8c52e53b48d3bef21768b","failure":null,"withdrawn":false,"refunds":[],"calls":{"nextAtMs":null,"prompts":2,"promptedAtMs":1798007600251,"spentKeys":0,"error":null}}', '50', '{succeeded}', 'f', NULL);
SELECT setval('public.migrations_id_seq', 1);
SELECT setval('public.service_migrations_id_seq', 1);
