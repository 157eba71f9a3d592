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
('1', '2ebba84d-04c6-4c58-bf2c-4eb8e2a6902f', 'PAYMENT_OPENED', '1', '1798004937931', '8ac012fc-5a3c-45bb-ae69-cfd3ddab415b', '{"paymentId":"f4fb32de-64db-49c7-9dfd-9f5a040a9bd7","orderId":"e670c7f5-731b-47b8-b539-93e8517b9ff2","owner":"customer:ann","amount":6000,"currency":"USD","description":"Order ORD-000001","expiresAtMs":1798006737897}', NULL, NULL),
('2', 'bf51cbcf-99e5-45a0-bec1-9ccc4d989d42', 'PAYMENT_ATTEMPTED', '1', '1798004938247', '2e966674-6b07-4061-9d83-ed2652e0c131', '{"paymentId":"f4fb32de-64db-49c7-9dfd-9f5a040a9bd7","orderId":"e670c7f5-731b-47b8-b539-93e8517b9ff2","owner":"customer:ann"}', NULL, NULL),
('3', '5678bfea-7919-4f57-ba5a-597b2d806955', 'CONFIRMATION_QUEUED', '1', '1798004938247', '2e966674-6b07-4061-9d83-ed2652e0c131', '{"paymentId":"f4fb32de-64db-49c7-9dfd-9f5a040a9bd7","paymentMethodId":"pm_card_visa","returnUrl":"https://shop.invalid/thanks"}', NULL, NULL),
('4', '9d88eead-7e36-45c5-bb43-e080825e9271', 'INTENT_CREATED', '1', '1798004938324', '994133d2-9a8b-4d5b-84ec-8dcc41b477e8', '{"paymentId":"f4fb32de-64db-49c7-9dfd-9f5a040a9bd7","intentId":"pi_a9ea8dc62ef6eaa4d043f4ee"}', NULL, NULL),
('5', '0f9dd217-0364-43aa-9d3f-ecee455bc9b6', 'PAYMENT_CHECKED', '1', '1798004938324', '994133d2-9a8b-4d5b-84ec-8dcc41b477e8', '{"paymentId":"f4fb32de-64db-49c7-9dfd-9f5a040a9bd7","nextAtMs":1798004938324,"error":null,"keySpent":false}', NULL, NULL),
('6', '0c180956-bca5-4846-a4e7-524d77f25fcd', 'PAYMENT_SUCCEEDED', '1', '1798004938356', '7e41cd39-15d5-4296-b43c-e4dfd61bd19e', '{"paymentId":"f4fb32de-64db-49c7-9dfd-9f5a040a9bd7","orderId":"e670c7f5-731b-47b8-b539-93e8517b9ff2","owner":"customer:ann","amount":6000,"currency":"USD"}', NULL, NULL),
('7', '521c169c-9116-44e9-a0c0-49022f449777', 'PAYMENT_CHECKED', '1', '1798004938356', '7e41cd39-15d5-4296-b43c-e4dfd61bd19e', '{"paymentId":"f4fb32de-64db-49c7-9dfd-9f5a040a9bd7","nextAtMs":null,"error":null,"keySpent":false}', NULL, NULL),
('8', 'beb9f0da-f8dd-408a-a21b-e7a89a6c0cb8', 'PAYMENT_OPENED', '1', '1798004938636', '5163e8b1-7366-409b-a734-420994347e26', '{"paymentId":"1fd70761-6b80-4cf8-92a3-f3dd0a7b5688","orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","owner":"customer:bo","amount":4800,"currency":"USD","description":"Order ORD-000002","expiresAtMs":1798006738627}', NULL, NULL),
('9', 'b4126299-0234-4643-b43a-5d3060fd99dc', 'PAYMENT_ATTEMPTED', '1', '1798004938650', '56a5bfce-1217-4053-9bb0-cc803dc1a664', '{"paymentId":"1fd70761-6b80-4cf8-92a3-f3dd0a7b5688","orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","owner":"customer:bo"}', NULL, NULL),
('10', '5b827c6a-73d3-443b-b3d0-7ab1f2c96ac6', 'CONFIRMATION_QUEUED', '1', '1798004938650', '56a5bfce-1217-4053-9bb0-cc803dc1a664', '{"paymentId":"1fd70761-6b80-4cf8-92a3-f3dd0a7b5688","paymentMethodId":"pm_card_visa","returnUrl":"https://shop.invalid/thanks"}', NULL, NULL),
('11', 'f504c864-bd5d-45b5-9c9c-30c9fa4fdd21', 'INTENT_CREATED', '1', '1798004938665', '1792f65c-6ff9-48d4-bb99-8104faa0a234', '{"paymentId":"1fd70761-6b80-4cf8-92a3-f3dd0a7b5688","intentId":"pi_7b4d329438b02ad5a67c5425"}', NULL, NULL),
('12', '2a74d09c-3845-4fdb-b28f-e10c4b234931', 'PAYMENT_CHECKED', '1', '1798004938665', '1792f65c-6ff9-48d4-bb99-8104faa0a234', '{"paymentId":"1fd70761-6b80-4cf8-92a3-f3dd0a7b5688","nextAtMs":1798004938665,"error":null,"keySpent":false}', NULL, NULL),
('13', 'f4c16501-5610-4449-936b-8d32a8048ed4', 'PAYMENT_SUCCEEDED', '1', '1798004938688', '195b04e4-8543-43af-b123-af3c0eeb70be', '{"paymentId":"1fd70761-6b80-4cf8-92a3-f3dd0a7b5688","orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","owner":"customer:bo","amount":4800,"currency":"USD"}', NULL, NULL),
('14', 'caecd895-bef3-4340-85c4-6adf26860bf4', 'PAYMENT_CHECKED', '1', '1798004938688', '195b04e4-8543-43af-b123-af3c0eeb70be', '{"paymentId":"1fd70761-6b80-4cf8-92a3-f3dd0a7b5688","nextAtMs":null,"error":null,"keySpent":false}', NULL, NULL),
('15', '98d24c69-99a0-48c5-8da7-068c36129885', 'PAYMENT_OPENED', '1', '1798004939339', '789ada75-2b8b-4a91-867b-19f6a3c82650', '{"paymentId":"5b1fbf6d-6f87-440f-9e0f-120f3646e54d","orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","owner":"customer:bo","amount":4320,"currency":"USD","description":"Order ORD-000004","expiresAtMs":1798006739330}', NULL, NULL),
('16', '53bacc58-f66a-4456-964b-6ee56df29e01', 'PAYMENT_ATTEMPTED', '1', '1798004939374', '94c570a1-eb8b-4ec6-8da0-f38eab038a16', '{"paymentId":"5b1fbf6d-6f87-440f-9e0f-120f3646e54d","orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","owner":"customer:bo"}', NULL, NULL),
('17', 'fa59de1b-b0d8-4e13-a8c3-c7ca002c517b', 'CONFIRMATION_QUEUED', '1', '1798004939374', '94c570a1-eb8b-4ec6-8da0-f38eab038a16', '{"paymentId":"5b1fbf6d-6f87-440f-9e0f-120f3646e54d","paymentMethodId":"pm_card_visa","returnUrl":"https://shop.invalid/thanks"}', NULL, NULL),
('18', 'f2466b4b-a24f-40f0-abf9-a3058268de50', 'INTENT_CREATED', '1', '1798004939386', '4390ef52-1ae5-4808-a960-ef042df7fdd7', '{"paymentId":"5b1fbf6d-6f87-440f-9e0f-120f3646e54d","intentId":"pi_0f14cd721526a388a6f35492"}', NULL, NULL),
('19', 'b21c751b-946a-4de9-adb6-26117f528672', 'PAYMENT_CHECKED', '1', '1798004939386', '4390ef52-1ae5-4808-a960-ef042df7fdd7', '{"paymentId":"5b1fbf6d-6f87-440f-9e0f-120f3646e54d","nextAtMs":1798004939386,"error":null,"keySpent":false}', NULL, NULL),
('20', '2f8021bd-857c-408f-b0cc-0b25cce4be14', 'PAYMENT_SUCCEEDED', '1', '1798004939411', 'bb42662a-ab9a-4705-928d-9c529de42330', '{"paymentId":"5b1fbf6d-6f87-440f-9e0f-120f3646e54d","orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","owner":"customer:bo","amount":4320,"currency":"USD"}', NULL, NULL),
('21', '38150d12-5d14-4be1-a55f-8e63da7e2cef', 'PAYMENT_CHECKED', '1', '1798004939411', 'bb42662a-ab9a-4705-928d-9c529de42330', '{"paymentId":"5b1fbf6d-6f87-440f-9e0f-120f3646e54d","nextAtMs":null,"error":null,"keySpent":false}', NULL, NULL),
('22', '73930d0f-d2d7-4760-b781-320ac638e118', 'PAYMENT_OPENED', '1', '1798004941181', 'cc497f67-d267-4646-88c5-1bc373d974b3', '{"paymentId":"004e5052-20af-40e2-b255-8cf12cb2e70d","orderId":"99c1c616-9985-4440-b82a-f6223742ac48","owner":"customer:di","amount":1464,"currency":"USD","description":"Order ORD-000007","expiresAtMs":1798006741177}', NULL, NULL),
('23', '01952c8d-66ab-43bf-b33f-32780b938376', 'PAYMENT_ATTEMPTED', '1', '1798004941190', 'ab9ebad3-4a46-442d-b571-615806371649', '{"paymentId":"004e5052-20af-40e2-b255-8cf12cb2e70d","orderId":"99c1c616-9985-4440-b82a-f6223742ac48","owner":"customer:di"}', NULL, NULL),
('24', '683f2e29-a017-43a0-aa34-f7cc14e8beea', 'CONFIRMATION_QUEUED', '1', '1798004941190', 'ab9ebad3-4a46-442d-b571-615806371649', '{"paymentId":"004e5052-20af-40e2-b255-8cf12cb2e70d","paymentMethodId":"pm_card_chargeDeclined","returnUrl":"https://shop.invalid/thanks"}', NULL, NULL),
('25', '43544f71-745f-4535-8caa-bcd0c236ad00', 'INTENT_CREATED', '1', '1798004941196', 'cf89f511-ce61-47dd-af62-cea22dabd064', '{"paymentId":"004e5052-20af-40e2-b255-8cf12cb2e70d","intentId":"pi_a3254dcf12180e2fd8c856ce"}', NULL, NULL),
('26', '0901adfa-14a7-4586-aa38-3dbf6a6becd5', 'PAYMENT_CHECKED', '1', '1798004941196', 'cf89f511-ce61-47dd-af62-cea22dabd064', '{"paymentId":"004e5052-20af-40e2-b255-8cf12cb2e70d","nextAtMs":1798004941196,"error":null,"keySpent":false}', NULL, NULL),
('27', '102b10f3-35fe-4837-8b26-f9e6cd6472d4', 'PAYMENT_FAILED', '1', '1798004941207', '92c661ee-f094-4dc3-998e-20a972ef227a', '{"paymentId":"004e5052-20af-40e2-b255-8cf12cb2e70d","orderId":"99c1c616-9985-4440-b82a-f6223742ac48","owner":"customer:di","code":"generic_decline","message":"The card was declined."}', NULL, NULL),
('28', 'cf677886-80b2-4552-a647-a68e6dba0bd8', 'PAYMENT_CHECKED', '1', '1798004941207', '92c661ee-f094-4dc3-998e-20a972ef227a', '{"paymentId":"004e5052-20af-40e2-b255-8cf12cb2e70d","nextAtMs":1798005001207,"error":null,"keySpent":false}', NULL, NULL),
('29', '4297b988-c683-4879-9f1a-5d9d3d5f58d0', 'PAYMENT_RECHECK_ASKED', '1', '1798004941210', '8c9d5e50-8ab1-4d4d-9d1d-679d5249e067', '{"paymentId":"004e5052-20af-40e2-b255-8cf12cb2e70d"}', NULL, NULL),
('30', 'f8ee24c7-e5b3-4bae-8f14-57aa82f54f23', 'PAYMENT_CHECKED', '1', '1798004941220', 'ac99128f-5150-465f-801d-704523fdb5c2', '{"paymentId":"004e5052-20af-40e2-b255-8cf12cb2e70d","nextAtMs":1798005001220,"error":null,"keySpent":false}', NULL, NULL),
('31', '44472fdb-0815-4fe4-91ee-887be55199ed', 'PAYMENT_ATTEMPTED', '1', '1798004941231', '2440eeb7-1ece-443f-a8cc-216f0145a440', '{"paymentId":"004e5052-20af-40e2-b255-8cf12cb2e70d","orderId":"99c1c616-9985-4440-b82a-f6223742ac48","owner":"customer:di"}', NULL, NULL),
('32', 'c4f6902b-4219-4c1c-8844-d6dded62cb52', 'CONFIRMATION_QUEUED', '1', '1798004941231', '2440eeb7-1ece-443f-a8cc-216f0145a440', '{"paymentId":"004e5052-20af-40e2-b255-8cf12cb2e70d","paymentMethodId":"pm_card_visa","returnUrl":"https://shop.invalid/thanks"}', NULL, NULL),
('33', '3a3d63af-1eaa-47ad-a753-46d226ea9fd2', 'PAYMENT_SUCCEEDED', '1', '1798004941247', '0cbb46b9-5fc9-49b0-b676-71e4af6904c7', '{"paymentId":"004e5052-20af-40e2-b255-8cf12cb2e70d","orderId":"99c1c616-9985-4440-b82a-f6223742ac48","owner":"customer:di","amount":1464,"currency":"USD"}', NULL, NULL),
('34', '3ce67edd-4ab0-49c1-b1d9-b20c79861d62', 'PAYMENT_CHECKED', '1', '1798004941247', '0cbb46b9-5fc9-49b0-b676-71e4af6904c7', '{"paymentId":"004e5052-20af-40e2-b255-8cf12cb2e70d","nextAtMs":null,"error":null,"keySpent":false}', NULL, NULL),
('35', '0f2eb55f-7cc9-4c64-87ad-3d58d637c2fa', 'REFUND_QUEUED', '1', '1798004941521', '99c1c616-9985-4440-b82a-f6223742ac48', '{"paymentId":"004e5052-20af-40e2-b255-8cf12cb2e70d","orderId":"99c1c616-9985-4440-b82a-f6223742ac48","owner":"customer:di","refundId":"d728da3a-446e-4085-b5d2-2af7fc440940","amount":1464}', NULL, NULL),
('36', '0c303671-7f8f-488c-8b57-2e69be191222', 'REFUND_SUCCEEDED', '1', '1798004941543', '2d00953b-1b1b-41e5-a150-c25ecd91b084', '{"paymentId":"004e5052-20af-40e2-b255-8cf12cb2e70d","orderId":"99c1c616-9985-4440-b82a-f6223742ac48","owner":"customer:di","refundId":"d728da3a-446e-4085-b5d2-2af7fc440940","amount":1464}', NULL, NULL),
('37', '8bc9e843-d270-4625-ac55-87ea19e46159', 'PAYMENT_CHECKED', '1', '1798004941543', '2d00953b-1b1b-41e5-a150-c25ecd91b084', '{"paymentId":"004e5052-20af-40e2-b255-8cf12cb2e70d","nextAtMs":1798264141543,"error":null,"keySpent":false}', NULL, NULL),
('38', '7679ac6a-e61b-4943-bb19-3e2a00a6d82b', 'PAYMENT_RECHECK_ASKED', '1', '1798004941546', '540518c1-31f3-40c6-9db5-3164cd349173', '{"paymentId":"004e5052-20af-40e2-b255-8cf12cb2e70d"}', NULL, NULL),
('39', 'cc1cd541-21fb-4799-9ed1-53a7a5a3082e', 'PAYMENT_CHECKED', '1', '1798004941553', 'd181111d-78be-4b1c-b1a4-25d9f748f73e', '{"paymentId":"004e5052-20af-40e2-b255-8cf12cb2e70d","nextAtMs":1798264141553,"error":null,"keySpent":false}', NULL, NULL),
('40', '2715ddec-842d-45b9-bcf1-22cc9ea1ace1', 'PAYMENT_OPENED', '1', '1798004941643', '9cc0ee97-7c03-42e5-9878-d63a31850b46', '{"paymentId":"6ba4e87f-4e8b-4f1d-b0c4-083ed892dc96","orderId":"a0711c5c-822e-4efd-9a12-95e97e6f10d1","owner":"customer:di","amount":1464,"currency":"USD","description":"Order ORD-000008","expiresAtMs":1798006741639}', NULL, NULL),
('41', 'b88abf7f-26d0-47e6-b6a5-baeb4966a7a2', 'PAYMENT_ATTEMPTED', '1', '1798004941659', 'd9ffdfc1-bf09-4d2e-8929-8acfb6ce2c3a', '{"paymentId":"6ba4e87f-4e8b-4f1d-b0c4-083ed892dc96","orderId":"a0711c5c-822e-4efd-9a12-95e97e6f10d1","owner":"customer:di"}', NULL, NULL),
('42', 'a740a35d-0f58-40cd-9c9f-ec67d4715e70', 'CONFIRMATION_QUEUED', '1', '1798004941659', 'd9ffdfc1-bf09-4d2e-8929-8acfb6ce2c3a', '{"paymentId":"6ba4e87f-4e8b-4f1d-b0c4-083ed892dc96","paymentMethodId":"pm_card_visa","returnUrl":"https://shop.invalid/thanks"}', NULL, NULL),
('43', '4017ac44-3088-41a2-8d5c-1ee1b81bc691', 'INTENT_CREATED', '1', '1798004941673', 'f7ea6d34-0d43-4014-8e3a-31850edeb3b8', '{"paymentId":"6ba4e87f-4e8b-4f1d-b0c4-083ed892dc96","intentId":"pi_b3134b45f5b097c4671f18d0"}', NULL, NULL),
('44', 'e1a70636-26b2-4c06-a5a6-7024b6cbe2f3', 'PAYMENT_CHECKED', '1', '1798004941673', 'f7ea6d34-0d43-4014-8e3a-31850edeb3b8', '{"paymentId":"6ba4e87f-4e8b-4f1d-b0c4-083ed892dc96","nextAtMs":1798004941673,"error":null,"keySpent":false}', NULL, NULL),
('45', '661e1965-11a4-485f-aeac-97d6465e63f9', 'PAYMENT_SUCCEEDED', '1', '1798004941688', '080e561a-8c0e-450a-963b-43f0d02a252f', '{"paymentId":"6ba4e87f-4e8b-4f1d-b0c4-083ed892dc96","orderId":"a0711c5c-822e-4efd-9a12-95e97e6f10d1","owner":"customer:di","amount":1464,"currency":"USD"}', NULL, NULL),
('46', '93e98d47-b9d1-4394-8c8d-320032a87ee2', 'PAYMENT_CHECKED', '1', '1798004941688', '080e561a-8c0e-450a-963b-43f0d02a252f', '{"paymentId":"6ba4e87f-4e8b-4f1d-b0c4-083ed892dc96","nextAtMs":null,"error":null,"keySpent":false}', NULL, NULL),
('47', '1a8dee97-a227-4d94-a990-061845ca9646', 'PAYMENT_OPENED', '1', '1798004941889', '05729f84-44bb-4024-8879-19b90433c438', '{"paymentId":"c3bbbad1-44dd-400c-af55-a52a12563c1e","orderId":"b2cf493d-0608-4d0e-ba9c-0dbcee562cf2","owner":"customer:di","amount":1944,"currency":"USD","description":"Order ORD-000009","expiresAtMs":1798006741883}', NULL, NULL),
('48', '91cf9af4-6c4b-4258-9bb5-132badd3b394', 'PAYMENT_CANCELLED', '1', '1798004941911', 'cd22e159-e7f6-4276-8a7c-4ed7ac44dab3', '{"paymentId":"c3bbbad1-44dd-400c-af55-a52a12563c1e","orderId":"b2cf493d-0608-4d0e-ba9c-0dbcee562cf2","owner":"customer:di"}', NULL, NULL),
('49', '2d173203-825b-4f94-9792-4bc23a19b203', 'PAYMENT_OPENED', '1', '1798004942009', 'd71a17a5-83a4-43a0-9a3a-ae525905c0e1', '{"paymentId":"843bc4ce-e97a-4d2c-a666-157916c0680a","orderId":"fad29f62-840b-49cc-8955-c499a73e921e","owner":"customer:di","amount":1944,"currency":"USD","description":"Order ORD-000010","expiresAtMs":1798006741995}', NULL, NULL),
('50', '405fccdf-1145-49ec-be6d-bf07304d1422', 'PAYMENT_OPENED', '1', '1798004942146', '40e31a2d-1e17-4dac-9674-5c24ac3127d2', '{"paymentId":"2ffe49d4-27cc-48fc-995c-0c9da6db02d1","orderId":"b40d12fb-c85a-4d70-a67c-fa987e0eb8b1","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","amount":1944,"currency":"USD","description":"Order ORD-000011","expiresAtMs":1798006742141}', NULL, NULL),
('51', '8e8b7af7-9c59-48cf-b6db-1e949f28e7e6', 'PAYMENT_ATTEMPTED', '1', '1798004942152', '12190948-9de1-45ff-9393-abd6efbd0d91', '{"paymentId":"2ffe49d4-27cc-48fc-995c-0c9da6db02d1","orderId":"b40d12fb-c85a-4d70-a67c-fa987e0eb8b1","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv"}', NULL, NULL),
('52', 'bc0fca30-c3d8-4533-a266-b9633ccfa5f6', 'CONFIRMATION_QUEUED', '1', '1798004942152', '12190948-9de1-45ff-9393-abd6efbd0d91', '{"paymentId":"2ffe49d4-27cc-48fc-995c-0c9da6db02d1","paymentMethodId":"pm_card_visa","returnUrl":"https://shop.invalid/thanks"}', NULL, NULL),
('53', 'a19465eb-5e8e-4beb-ad06-064b39fa752c', 'INTENT_CREATED', '1', '1798004942157', 'a955eed8-9729-4280-9e2b-85c77477b50e', '{"paymentId":"2ffe49d4-27cc-48fc-995c-0c9da6db02d1","intentId":"pi_922fa01d4e4d16d6f4fc8a4d"}', NULL, NULL),
('54', '460ae5c8-184a-424b-a29f-1daa5f52ddb4', 'PAYMENT_CHECKED', '1', '1798004942157', 'a955eed8-9729-4280-9e2b-85c77477b50e', '{"paymentId":"2ffe49d4-27cc-48fc-995c-0c9da6db02d1","nextAtMs":1798004942157,"error":null,"keySpent":false}', NULL, NULL),
('55', '3659856b-3f54-4130-9bad-0c4dda74a9e9', 'PAYMENT_SUCCEEDED', '1', '1798004942162', 'cd38396c-f35c-43f1-87d6-6ab49894590d', '{"paymentId":"2ffe49d4-27cc-48fc-995c-0c9da6db02d1","orderId":"b40d12fb-c85a-4d70-a67c-fa987e0eb8b1","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","amount":1944,"currency":"USD"}', NULL, NULL),
('56', 'f32bd19e-61f8-4e49-beeb-ef27f1c532a1', 'PAYMENT_CHECKED', '1', '1798004942162', 'cd38396c-f35c-43f1-87d6-6ab49894590d', '{"paymentId":"2ffe49d4-27cc-48fc-995c-0c9da6db02d1","nextAtMs":null,"error":null,"keySpent":false}', NULL, NULL);
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('commerce', '203', 'fb2e95b7-1617-4787-81de-5c4468831f2f');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-23 05:48:45.477235');
INSERT INTO public.service_migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_read-model', '2026-12-23 05:48:45.544911');
INSERT INTO read_model.order_payments OVERRIDING SYSTEM VALUE VALUES
('83b5b58e-e558-41fa-bc45-81ed073fe19c', '{"paymentId":"5b1fbf6d-6f87-440f-9e0f-120f3646e54d"}'),
('95463b88-c83d-4f4f-a15a-3385de4bf5ad', '{"paymentId":"1fd70761-6b80-4cf8-92a3-f3dd0a7b5688"}'),
('99c1c616-9985-4440-b82a-f6223742ac48', '{"paymentId":"004e5052-20af-40e2-b255-8cf12cb2e70d"}'),
('a0711c5c-822e-4efd-9a12-95e97e6f10d1', '{"paymentId":"6ba4e87f-4e8b-4f1d-b0c4-083ed892dc96"}'),
('b2cf493d-0608-4d0e-ba9c-0dbcee562cf2', '{"paymentId":"c3bbbad1-44dd-400c-af55-a52a12563c1e"}'),
('b40d12fb-c85a-4d70-a67c-fa987e0eb8b1', '{"paymentId":"2ffe49d4-27cc-48fc-995c-0c9da6db02d1"}'),
('e670c7f5-731b-47b8-b539-93e8517b9ff2', '{"paymentId":"f4fb32de-64db-49c7-9dfd-9f5a040a9bd7"}'),
('fad29f62-840b-49cc-8955-c499a73e921e', '{"paymentId":"843bc4ce-e97a-4d2c-a666-157916c0680a"}');
INSERT INTO read_model.payments OVERRIDING SYSTEM VALUE VALUES
('004e5052-20af-40e2-b255-8cf12cb2e70d', '{"paymentId":"004e5052-20af-40e2-b255-8cf12cb2e70d","orderId":"99c1c616-9985-4440-b82a-f6223742ac48","owner":"customer:di","amount":1464,"currency":"USD","description":"Order ORD-000007","expiresAtMs":1798006741177,"sequence":22,"createdAtMs":1798004941181,"status":"succeeded","attempts":2,"confirmation":null,"intentId":"pi_a3254dcf12180e2fd8c856ce","failure":null,"withdrawn":false,"refunds":[{"id":"d728da3a-446e-4085-b5d2-2af7fc440940","amount":1464,"tries":1,"queuedAtMs":1798004941521,"failureReason":null,"status":"succeeded"}],"calls":{"nextAtMs":1798264141553,"prompts":6,"promptedAtMs":1798004941546,"spentKeys":0,"error":null}}', '22', '{succeeded}', 't', '1798264141553'),
('1fd70761-6b80-4cf8-92a3-f3dd0a7b5688', '{"paymentId":"1fd70761-6b80-4cf8-92a3-f3dd0a7b5688","orderId":"95463b88-c83d-4f4f-a15a-3385de4bf5ad","owner":"customer:bo","amount":4800,"currency":"USD","description":"Order ORD-000002","expiresAtMs":1798006738627,"sequence":8,"createdAtMs":1798004938636,"status":"succeeded","attempts":1,"confirmation":null,"intentId":"pi_7b4d329438b02ad5a67c5425","failure":null,"withdrawn":false,"refunds":[],"calls":{"nextAtMs":null,"prompts":2,"promptedAtMs":1798004938665,"spentKeys":0,"error":null}}', '8', '{succeeded}', 'f', NULL),
('2ffe49d4-27cc-48fc-995c-0c9da6db02d1', '{"paymentId":"2ffe49d4-27cc-48fc-995c-0c9da6db02d1","orderId":"b40d12fb-c85a-4d70-a67c-fa987e0eb8b1","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","amount":1944,"currency":"USD","description":"Order ORD-000011","expiresAtMs":1798006742141,"sequence":50,"createdAtMs":1798004942146,"status":"succeeded","attempts":1,"confirmation":null,"intentId":"pi_922fa01d4e4d16d6f4fc8a4d","failure":null,"withdrawn":false,"refunds":[],"calls":{"nextAtMs":null,"prompts":2,"promptedAtMs":1798004942157,"spentKeys":0,"error":null}}', '50', '{succeeded}', 'f', NULL),
('5b1fbf6d-6f87-440f-9e0f-120f3646e54d', '{"paymentId":"5b1fbf6d-6f87-440f-9e0f-120f3646e54d","orderId":"83b5b58e-e558-41fa-bc45-81ed073fe19c","owner":"customer:bo","amount":4320,"currency":"USD","description":"Order ORD-000004","expiresAtMs":1798006739330,"sequence":15,"createdAtMs":1798004939339,"status":"succeeded","attempts":1,"confirmation":null,"intentId":"pi_0f14cd721526a388a6f35492","failure":null,"withdrawn":false,"refunds":[],"calls":{"nextAtMs":null,"prompts":2,"promptedAtMs":1798004939386,"spentKeys":0,"error":null}}', '15', '{succeeded}', 'f', NULL),
('6ba4e87f-4e8b-4f1d-b0c4-083ed892dc96', '{"paymentId":"6ba4e87f-4e8b-4f1d-b0c4-083ed892dc96","orderId":"a0711c5c-822e-4efd-9a12-95e97e6f10d1","owner":"customer:di","amount":1464,"currency":"USD","description":"Order ORD-000008","expiresAtMs":1798006741639,"sequence":40,"createdAtMs":1798004941643,"status":"succeeded","attempts":1,"confirmation":null,"intentId":"pi_b3134b45f5b097c4671f18d0","failure":null,"withdrawn":false,"refunds":[],"calls":{"nextAtMs":null,"prompts":2,"promptedAtMs":1798004941673,"spentKeys":0,"error":null}}', '40', '{succeeded}', 'f', NULL),
('843bc4ce-e97a-4d2c-a666-157916c0680a', '{"paymentId":"843bc4ce-e97a-4d2c-a666-157916c0680a","orderId":"fad29f62-840b-49cc-8955-c499a73e921e","owner":"customer:di","amount":1944,"currency":"USD","description":"Order ORD-000010","expiresAtMs":1798006741995,"sequence":49,"createdAtMs":1798004942009,"status":"pending","attempts":0,"confirmation":null,"intentId":null,"failure":null,"withdrawn":false,"refunds":[],"calls":{"nextAtMs":null,"prompts":0,"promptedAtMs":1798004942009,"spentKeys":0,"error":null}}', '49', '{pending}', 'f', NULL),
('c3bbbad1-44dd-400c-af55-a52a12563c1e', '{"paymentId":"c3bbbad1-44dd-400c-af55-a52a12563c1e","orderId":"b2cf493d-0608-4d0e-ba9c-0dbcee562cf2","owner":"customer:di","amount":1944,"currency":"USD","description":"Order ORD-000009","expiresAtMs":1798006741883,"sequence":47,"createdAtMs":1798004941889,"status":"cancelled","attempts":0,"confirmation":null,"intentId":null,"failure":null,"withdrawn":false,"refunds":[],"calls":{"nextAtMs":null,"prompts":0,"promptedAtMs":1798004941889,"spentKeys":0,"error":null}}', '47', '{cancelled}', 'f', NULL),
('f4fb32de-64db-49c7-9dfd-9f5a040a9bd7', '{"paymentId":"f4fb32de-64db-49c7-9dfd-9f5a040a9bd7","orderId":"e670c7f5-731b-47b8-b539-93e8517b9ff2","owner":"customer:ann","amount":6000,"currency":"USD","description":"Order ORD-000001","expiresAtMs":1798006737897,"sequence":1,"createdAtMs":1798004937931,"status":"succeeded","attempts":1,"confirmation":null,"intentId":"pi_a9ea8dc62ef6eaa4d043f4ee","failure":null,"withdrawn":false,"refunds":[],"calls":{"nextAtMs":null,"prompts":2,"promptedAtMs":1798004938324,"spentKeys":0,"error":null}}', '1', '{succeeded}', 'f', NULL);
SELECT setval('public.migrations_id_seq', 1);
SELECT setval('public.service_migrations_id_seq', 1);
