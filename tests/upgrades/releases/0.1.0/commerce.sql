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
CREATE TABLE products (
  id         text COLLATE "C" PRIMARY KEY,
  state      json NOT NULL,
  category   text COLLATE "C",
  priced     boolean NOT NULL,
  price_rank text COLLATE "C" NOT NULL
);
CREATE INDEX ON products (category, priced, price_rank) WHERE category IS NOT NULL;

CREATE TABLE skus (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE barcodes (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE carts (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE orders (
  id        text COLLATE "C" PRIMARY KEY,
  state     json NOT NULL,
  owner     text COLLATE "C" NOT NULL,
  status    text COLLATE "C" NOT NULL,
  attention boolean NOT NULL,
  sequence  bigint
);
CREATE INDEX ON orders (sequence) WHERE sequence IS NOT NULL;
CREATE INDEX ON orders (owner, sequence) WHERE sequence IS NOT NULL;
CREATE INDEX ON orders (status, sequence) WHERE sequence IS NOT NULL;
CREATE INDEX ON orders (sequence) WHERE attention;

CREATE TABLE substitute_searches (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE credit_accounts (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE credit_entries (
  id       text COLLATE "C" PRIMARY KEY,
  state    json NOT NULL,
  owner    text COLLATE "C" NOT NULL,
  sequence bigint NOT NULL
);
CREATE INDEX ON credit_entries (owner, sequence);

CREATE TABLE erasures (
  id        text COLLATE "C" PRIMARY KEY,
  state     json NOT NULL,
  handed_on boolean NOT NULL,
  sequence  bigint NOT NULL
);
CREATE INDEX ON erasures (sequence);
CREATE INDEX ON erasures (sequence) WHERE NOT handed_on;

RESET search_path;
SELECT guard_tables('read_model');

INSERT INTO public.events OVERRIDING SYSTEM VALUE VALUES
('1', 'e50de3d0-6742-4c88-9d95-aac897a7d6f9', 'PRODUCT_LISTED', '1', '1797871029398', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas"}', NULL, NULL),
('2', '2d364164-a69c-46cc-b05c-ce6b0e50c500', 'PRODUCT_LISTED', '1', '1797871029398', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas"}', NULL, NULL),
('3', '824b366f-20f0-48ec-abbf-47290fc4f0d4', 'PRODUCT_LISTED', '1', '1797871029398', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"productId":"assam","sku":"assam","name":"assam","category":"Teas"}', NULL, NULL),
('4', '3739be6a-8c56-4dac-9065-0bbd8fea3ef8', 'PRODUCT_LISTED', '1', '1797871029398', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots"}', NULL, NULL),
('5', 'e523594c-4bd4-46fc-ac87-6ee2856a79aa', 'PRODUCT_LISTED', '1', '1797871029398', '7dc04a29-d9b1-46f9-8411-7994e9014016', '{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas"}', NULL, NULL),
('6', '489713c0-787b-4f23-bebb-56e925e0e22c', 'PRODUCT_LISTED', '1', '1797871031821', '109bb24e-95b7-46c1-8c88-8539b32e4ad3', '{"productId":"caddy","sku":"caddy","name":"caddy","category":null}', NULL, NULL),
('7', 'aac1d6b1-af44-4cf9-a369-f1f20dc17756', 'BARCODE_ASSIGNED', '1', '1797871031998', '9c2cb233-1680-46d5-860e-5f68f6c03768', '{"barcode":"0001","productId":"assam"}', NULL, NULL),
('8', 'ecd137ee-0588-4f44-8245-4fa97b1e0494', 'PRODUCT_TERMS_SET', '1', '1797871031998', '9c2cb233-1680-46d5-860e-5f68f6c03768', '{"productId":"assam","price":900,"vatRate":0.2,"barcode":"0001","maxPerCart":50}', NULL, NULL),
('9', '00e3e5ce-5758-44a0-875d-95fd3e9495f4', 'BARCODE_WITHDRAWN', '1', '1797871032076', '63a72dc1-893d-4d38-8fc0-d626d0e53d24', '{"barcode":"0001"}', NULL, NULL),
('10', '97c9f8e2-397c-4af1-a8a9-1a9eb7c60c6a', 'BARCODE_ASSIGNED', '1', '1797871032076', '63a72dc1-893d-4d38-8fc0-d626d0e53d24', '{"barcode":"0002","productId":"assam"}', NULL, NULL),
('11', '992c1c7f-1841-4e3e-810c-12aa753b8dd1', 'PRODUCT_TERMS_SET', '1', '1797871032076', '63a72dc1-893d-4d38-8fc0-d626d0e53d24', '{"productId":"assam","price":900,"vatRate":0.2,"barcode":"0002","maxPerCart":50}', NULL, NULL),
('12', 'fcfb0084-5562-4b52-a593-bb464b991352', 'PRODUCT_STAKE_SET', '1', '1797871032076', '63a72dc1-893d-4d38-8fc0-d626d0e53d24', '{"productId":"assam","stakePercentage":80}', NULL, NULL),
('13', 'ffb772ca-fbef-41fe-8fb0-83ad04fad131', 'PRODUCT_TERMS_SET', '1', '1797871032129', '10d3aa79-4f9a-4f9b-b2e4-a62edf047a5c', '{"productId":"sencha","price":1500,"vatRate":null,"barcode":null,"maxPerCart":null}', NULL, NULL),
('14', 'ab5b6fc3-ba6b-428b-90c4-776767d0b58a', 'PRODUCT_TERMS_SET', '1', '1797871032169', 'e929c54d-259f-458f-a5ff-9a7429fd25b0', '{"productId":"oolong","price":1200,"vatRate":null,"barcode":null,"maxPerCart":null}', NULL, NULL),
('15', '351463c7-4c64-4158-840b-7fd075b76734', 'HOLD_REQUESTED', '1', '1797871032748', 'caf03a7a-59f4-4977-b1c5-5b27064df3ee', '{"cartId":"31a983c0-b99d-4c4e-aeec-f4421010f051","owner":"guest:HNMPpiAZOkuw7IiXY0MyDU","ticket":"776f35b7-bfbe-451b-a1d5-da5cb31a29c9","lines":[{"productId":"rooibos","quantity":2}]}', NULL, NULL),
('16', 'c7492dcd-c869-46e4-bac5-3592801a94f3', 'CART_ITEM_ADDED', '1', '1797871032800', 'caf03a7a-59f4-4977-b1c5-5b27064df3ee', '{"cartId":"31a983c0-b99d-4c4e-aeec-f4421010f051","owner":"guest:HNMPpiAZOkuw7IiXY0MyDU","productId":"rooibos","quantity":2,"picks":[{"warehouseId":"main","batchId":null,"quantity":2}],"expiresAtMs":1797871035763}', NULL, NULL),
('17', '73458f4e-cea9-4f33-b813-ab77cdf8de78', 'CART_ITEM_EXPIRED', '1', '1797871035790', 'e8a9df28-e07c-45bc-8cf9-9d7caa92e2f3', '{"cartId":"31a983c0-b99d-4c4e-aeec-f4421010f051","owner":"guest:HNMPpiAZOkuw7IiXY0MyDU","productId":"rooibos","quantity":2}', NULL, NULL),
('18', '403cbb93-2f2a-46be-9225-a2cf026321c9', 'HOLD_REQUESTED', '1', '1797871038679', '94e27f63-8cf0-499b-9439-f2005eb72026', '{"cartId":"31a983c0-b99d-4c4e-aeec-f4421010f051","owner":"guest:HNMPpiAZOkuw7IiXY0MyDU","ticket":"fd340676-f554-4c52-babb-07027f9410c7","lines":[{"productId":"assam","quantity":1}]}', NULL, NULL),
('19', 'fbc9f97a-4940-4e5b-9a68-282532381758', 'CART_ITEM_ADDED', '1', '1797871038759', '94e27f63-8cf0-499b-9439-f2005eb72026', '{"cartId":"31a983c0-b99d-4c4e-aeec-f4421010f051","owner":"guest:HNMPpiAZOkuw7IiXY0MyDU","productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}],"expiresAtMs":1797874638717}', NULL, NULL),
('20', '5fc16883-3c4b-4302-86d8-b76438cfda71', 'HANDOVER_REQUESTED', '1', '1797871038821', 'cc3d5595-1edc-4b39-8e3e-8e67debc1e5c', '{"cartId":"31a983c0-b99d-4c4e-aeec-f4421010f051","owner":"guest:HNMPpiAZOkuw7IiXY0MyDU","ticket":"5fb9f791-f61d-43ab-8205-f1332c01a4f9"}', NULL, NULL),
('21', '553d1289-549e-4acc-b554-826fafcddd6e', 'MERGE_REQUESTED', '1', '1797871038821', 'cc3d5595-1edc-4b39-8e3e-8e67debc1e5c', '{"cartId":"795c0c07-e37a-44a8-b582-ec252b5d29bc","owner":"customer:cy","ticket":"5fb9f791-f61d-43ab-8205-f1332c01a4f9","from":{"cartId":"31a983c0-b99d-4c4e-aeec-f4421010f051","owner":"guest:HNMPpiAZOkuw7IiXY0MyDU"}}', NULL, NULL),
('22', 'e1527bc2-7ddb-4612-8443-c590f4a0d217', 'CART_ITEM_ADDED', '1', '1797871038887', 'cc3d5595-1edc-4b39-8e3e-8e67debc1e5c', '{"cartId":"795c0c07-e37a-44a8-b582-ec252b5d29bc","owner":"customer:cy","productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}],"expiresAtMs":1797874638856}', NULL, NULL),
('23', '372b60b6-4440-420f-9596-c08e31b5b0e8', 'EXPIRED_ITEMS_INHERITED', '1', '1797871038887', 'cc3d5595-1edc-4b39-8e3e-8e67debc1e5c', '{"cartId":"795c0c07-e37a-44a8-b582-ec252b5d29bc","owner":"customer:cy","lines":[{"productId":"rooibos","quantity":2}]}', NULL, NULL),
('24', '5e0ca30e-941d-4d77-a222-3055e895a13a', 'CART_ITEM_REMOVED', '1', '1797871038887', 'cc3d5595-1edc-4b39-8e3e-8e67debc1e5c', '{"cartId":"31a983c0-b99d-4c4e-aeec-f4421010f051","owner":"guest:HNMPpiAZOkuw7IiXY0MyDU","productId":"assam","expiresAtMs":null}', NULL, NULL),
('25', '27edf8e5-a4ee-4472-a8f7-c73b61f80169', 'CART_HANDED_OVER', '1', '1797871038887', 'cc3d5595-1edc-4b39-8e3e-8e67debc1e5c', '{"cartId":"31a983c0-b99d-4c4e-aeec-f4421010f051","owner":"guest:HNMPpiAZOkuw7IiXY0MyDU","toCartId":"795c0c07-e37a-44a8-b582-ec252b5d29bc"}', NULL, NULL),
('26', 'd9d16d56-5c48-42ad-b64b-00a384d017e0', 'HOLD_REQUESTED', '1', '1797871039025', 'a955fb2e-1863-48b9-a960-3806a502af5a', '{"cartId":"84f621c3-5311-4c5d-b150-c84a82973f13","owner":"customer:ann","ticket":"8b9cd6da-48bf-4a69-a739-828839399d90","lines":[{"productId":"assam","quantity":1}]}', NULL, NULL),
('27', '20de141c-3039-46e5-a5e9-b4a104177354', 'CART_ITEM_ADDED', '1', '1797871039051', 'a955fb2e-1863-48b9-a960-3806a502af5a', '{"cartId":"84f621c3-5311-4c5d-b150-c84a82973f13","owner":"customer:ann","productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}],"expiresAtMs":1797874639039}', NULL, NULL),
('28', '0c7b715d-a11e-4a94-b639-25925ac15b71', 'HOLD_REQUESTED', '1', '1797871039080', 'a2492105-f89e-4a15-8e54-4800e959e59d', '{"cartId":"84f621c3-5311-4c5d-b150-c84a82973f13","owner":"customer:ann","ticket":"cae9ed4f-e7a6-47d8-8283-75b94cc6e40b","lines":[{"productId":"assam","quantity":5}]}', NULL, NULL),
('29', '961be8fa-d285-4194-b0af-6b7c7a29670c', 'CART_ITEM_CHANGED', '1', '1797871039109', 'a2492105-f89e-4a15-8e54-4800e959e59d', '{"cartId":"84f621c3-5311-4c5d-b150-c84a82973f13","owner":"customer:ann","productId":"assam","quantity":5,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":5}],"expiresAtMs":1797874639087}', NULL, NULL),
('30', '6ada7b33-34b2-401f-825d-67c209f775cc', 'DIRECT_ORDER_REQUESTED', '1', '1797871040357', '0930fbfe-ecc2-41a6-b5d4-e1f005f52cca', '{"orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","owner":"customer:ann","ticket":"37e33ac0-b22e-41c1-a4be-06e3977dc7b2","onShortage":"storeCredit","lines":[{"productId":"sencha","quantity":4}]}', '688bde5c-d0fd-4eb3-8cbf-a5780c0b8529', '688bde5c-d0fd-4eb3-8cbf-a5780c0b8529'),
('31', '7889d4bf-7217-4c9b-9cf9-47d362972b7b', 'ORDER_PLACED', '1', '1797871040455', '0930fbfe-ecc2-41a6-b5d4-e1f005f52cca', '{"orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","owner":"customer:ann","cartId":null,"onShortage":"storeCredit","items":[{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"sencha"}],"unitPrice":1500}]}', NULL, '688bde5c-d0fd-4eb3-8cbf-a5780c0b8529'),
('32', 'c2e93857-9945-4ce0-b4ea-0de2db97c500', 'ORDER_RELEASED', '1', '1797871040455', '0930fbfe-ecc2-41a6-b5d4-e1f005f52cca', '{"orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","owner":"customer:ann","placedAtMs":1797871040455,"items":[{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"sencha"}]}]}', '688bde5c-d0fd-4eb3-8cbf-a5780c0b8529', '688bde5c-d0fd-4eb3-8cbf-a5780c0b8529'),
('33', 'f70a44d1-0add-47a1-9ae4-b4f653bd9b3c', 'ORDER_PART_OPENED', '1', '1797871040619', '0930fbfe-ecc2-41a6-b5d4-e1f005f52cca', '{"orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","owner":"customer:ann","submissionId":"fd811d00-968c-582b-9296-453b160b071b","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":4}]}', NULL, '688bde5c-d0fd-4eb3-8cbf-a5780c0b8529'),
('34', 'd7e5f7b3-7f18-4d8b-bc37-cd871a7b5919', 'ORDER_PART_ADVANCED', '1', '1797871041020', '688bde5c-d0fd-4eb3-8cbf-a5780c0b8529', '{"orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","owner":"customer:ann","submissionId":"fd811d00-968c-582b-9296-453b160b071b","status":"submitted","reason":null}', NULL, '688bde5c-d0fd-4eb3-8cbf-a5780c0b8529'),
('35', '2582d001-bd30-4fe7-b560-ca5c1bb46291', 'DIRECT_ORDER_REQUESTED', '1', '1797871041131', '3c0cad27-4200-4605-9e80-b81ea00ab2f1', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","owner":"customer:bo","ticket":"a6222b3a-e99a-4e37-bfbb-30988a2befb8","onShortage":"substitute","lines":[{"productId":"oolong","quantity":4}]}', 'e70526bf-fd1f-4188-bfaf-159e6373260e', 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('36', '4533c029-b835-42f6-b679-95c1cd37ec92', 'ORDER_PLACED', '1', '1797871041200', '3c0cad27-4200-4605-9e80-b81ea00ab2f1', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","owner":"customer:bo","cartId":null,"onShortage":"substitute","items":[{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"oolong"}],"unitPrice":1200}]}', NULL, 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('37', '6ae57a14-3503-43b1-aee5-1c74a37f271e', 'ORDER_RELEASED', '1', '1797871041200', '3c0cad27-4200-4605-9e80-b81ea00ab2f1', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","owner":"customer:bo","placedAtMs":1797871041200,"items":[{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"oolong"}]}]}', 'e70526bf-fd1f-4188-bfaf-159e6373260e', 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('38', '6fb7c636-52e3-4463-8a27-3b44aca3f401', 'ORDER_PART_OPENED', '1', '1797871041258', '3c0cad27-4200-4605-9e80-b81ea00ab2f1', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","owner":"customer:bo","submissionId":"20b4216b-241c-591f-852f-af28e2ca02e2","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":4}]}', NULL, 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('39', '144b9051-6fb7-4f38-b514-df69dc97122f', 'ORDER_PART_ADVANCED', '1', '1797871041329', 'e70526bf-fd1f-4188-bfaf-159e6373260e', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","owner":"customer:bo","submissionId":"20b4216b-241c-591f-852f-af28e2ca02e2","status":"submitted","reason":null}', NULL, 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('40', '4ece2976-40d2-4f0d-979c-054f4ec6fcaa', 'DIRECT_ORDER_REQUESTED', '1', '1797871041402', 'd26426f9-d96a-423d-8635-4d9cbec3f23a', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","owner":"customer:bo","ticket":"faf5dfc3-63c1-4b64-980c-9b27c12ef392","onShortage":"substitute","lines":[{"productId":"kettle","quantity":4}]}', '2426086d-698a-4329-adad-eca9ef6a968b', '2426086d-698a-4329-adad-eca9ef6a968b'),
('41', '661d82e6-11eb-4d3f-b9c8-4f78d3d853f8', 'ORDER_PLACED', '1', '1797871041442', 'd26426f9-d96a-423d-8635-4d9cbec3f23a', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","owner":"customer:bo","cartId":null,"onShortage":"substitute","items":[{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"kettle"}],"unitPrice":null}]}', NULL, '2426086d-698a-4329-adad-eca9ef6a968b'),
('42', '22221ea2-bae5-47cf-8b5d-687e95d0beef', 'ORDER_RELEASED', '1', '1797871041442', 'd26426f9-d96a-423d-8635-4d9cbec3f23a', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","owner":"customer:bo","placedAtMs":1797871041442,"items":[{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"kettle"}]}]}', '2426086d-698a-4329-adad-eca9ef6a968b', '2426086d-698a-4329-adad-eca9ef6a968b'),
('43', '8dda1a8f-1ab5-4854-806c-ce8faa3fe815', 'ORDER_PART_OPENED', '1', '1797871041500', 'd26426f9-d96a-423d-8635-4d9cbec3f23a', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","owner":"customer:bo","submissionId":"1493429a-9390-5544-ae49-867bf5de8780","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":4}]}', NULL, '2426086d-698a-4329-adad-eca9ef6a968b'),
('44', 'e35bc45e-5e30-410f-b862-1d10cf7c9255', 'ORDER_PART_ADVANCED', '1', '1797871041537', '2426086d-698a-4329-adad-eca9ef6a968b', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","owner":"customer:bo","submissionId":"1493429a-9390-5544-ae49-867bf5de8780","status":"submitted","reason":null}', NULL, '2426086d-698a-4329-adad-eca9ef6a968b'),
('45', '5deccd55-860c-4ce8-b89d-d1354e9ab4c1', 'ORDER_PART_SHORTED', '1', '1797871041751', '49fc616a-359d-423d-a603-faf25f6f9c0f', '{"orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","owner":"customer:ann","submissionId":"fd811d00-968c-582b-9296-453b160b071b","items":[{"productId":"sencha","batchId":null,"quantity":1}]}', NULL, '688bde5c-d0fd-4eb3-8cbf-a5780c0b8529'),
('46', '2390418a-81ff-433a-9053-df7d692d53f3', 'SHORTAGE_OPENED', '1', '1797871041751', '49fc616a-359d-423d-a603-faf25f6f9c0f', '{"orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","owner":"customer:ann","shortageId":"7ca6ec00-179f-43eb-8635-842d747345aa","submissionId":"fd811d00-968c-582b-9296-453b160b071b","productId":"sencha","quantity":1,"unitPrice":1500,"category":"Teas","substitutesTried":0}', NULL, '688bde5c-d0fd-4eb3-8cbf-a5780c0b8529'),
('47', '40c42b4f-7f2a-4ddd-adeb-796ac058fd47', 'SHORTAGE_CREDITED', '1', '1797871041751', '49fc616a-359d-423d-a603-faf25f6f9c0f', '{"orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","owner":"customer:ann","shortageId":"7ca6ec00-179f-43eb-8635-842d747345aa","productId":"sencha","quantity":1,"reason":"chosen","amount":1500}', NULL, '688bde5c-d0fd-4eb3-8cbf-a5780c0b8529'),
('48', '7315c3c3-b2e9-429f-83d0-8b9e66836c43', 'STORE_CREDIT_CHANGED', '1', '1797871041751', '49fc616a-359d-423d-a603-faf25f6f9c0f', '{"entryId":"9c5de11b-d0ed-4bf6-a65b-76c5fc9b7488","owner":"customer:ann","amount":1500,"reason":"shortage","orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","balance":1500}', NULL, '688bde5c-d0fd-4eb3-8cbf-a5780c0b8529'),
('49', '24fcd354-14fe-4748-9a3f-a2a20f92fdc0', 'ORDER_PART_ADVANCED', '1', '1797871041751', '49fc616a-359d-423d-a603-faf25f6f9c0f', '{"orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","owner":"customer:ann","submissionId":"fd811d00-968c-582b-9296-453b160b071b","status":"allocated","reason":null}', NULL, '688bde5c-d0fd-4eb3-8cbf-a5780c0b8529'),
('50', 'ddc1b6d8-d420-4162-a047-1d481c050bda', 'ORDER_PART_SHORTED', '1', '1797871041751', 'a1a84cdd-f0ce-41f7-9e5c-4dc3ae0727e6', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","owner":"customer:bo","submissionId":"20b4216b-241c-591f-852f-af28e2ca02e2","items":[{"productId":"oolong","batchId":null,"quantity":1}]}', NULL, 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('51', '8e0c128a-60d4-4ac4-b88a-ef4d3814b489', 'SHORTAGE_OPENED', '1', '1797871041751', 'a1a84cdd-f0ce-41f7-9e5c-4dc3ae0727e6', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","owner":"customer:bo","shortageId":"bd31d0e5-1bc8-448c-aedf-6ea5d053b87c","submissionId":"20b4216b-241c-591f-852f-af28e2ca02e2","productId":"oolong","quantity":1,"unitPrice":1200,"category":"Teas","substitutesTried":0}', NULL, 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('52', 'cb1c2fac-be80-41e2-bde9-934b6269c931', 'SUBSTITUTE_SOUGHT', '1', '1797871041751', 'a1a84cdd-f0ce-41f7-9e5c-4dc3ae0727e6', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","owner":"customer:bo","shortageId":"bd31d0e5-1bc8-448c-aedf-6ea5d053b87c","category":"Teas","maxPrice":1200,"cursor":null}', NULL, 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('53', 'fdc9900f-88ed-4858-83f9-072867094162', 'ORDER_PART_ADVANCED', '1', '1797871041751', 'a1a84cdd-f0ce-41f7-9e5c-4dc3ae0727e6', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","owner":"customer:bo","submissionId":"20b4216b-241c-591f-852f-af28e2ca02e2","status":"allocated","reason":null}', NULL, 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('54', 'b20f8b22-587c-4f68-bb86-ea3e59053820', 'ORDER_PART_SHORTED', '1', '1797871041751', 'fa939457-2ce6-46ac-9bde-7fdbc2f15e1d', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","owner":"customer:bo","submissionId":"1493429a-9390-5544-ae49-867bf5de8780","items":[{"productId":"kettle","batchId":null,"quantity":1}]}', NULL, '2426086d-698a-4329-adad-eca9ef6a968b'),
('55', 'ae497468-6e73-46fb-a253-e3a8aa87b438', 'SHORTAGE_OPENED', '1', '1797871041751', 'fa939457-2ce6-46ac-9bde-7fdbc2f15e1d', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","owner":"customer:bo","shortageId":"8727d14e-439d-40b5-b3e5-ef5118ece0db","submissionId":"1493429a-9390-5544-ae49-867bf5de8780","productId":"kettle","quantity":1,"unitPrice":null,"category":"Pots","substitutesTried":0}', NULL, '2426086d-698a-4329-adad-eca9ef6a968b'),
('56', 'ebe20ad0-c451-4654-a2d9-f52258c2e1a8', 'SUBSTITUTE_SOUGHT', '1', '1797871041751', 'fa939457-2ce6-46ac-9bde-7fdbc2f15e1d', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","owner":"customer:bo","shortageId":"8727d14e-439d-40b5-b3e5-ef5118ece0db","category":"Pots","maxPrice":null,"cursor":null}', NULL, '2426086d-698a-4329-adad-eca9ef6a968b'),
('57', '445c2e2b-0db2-4ea2-b1ef-2dfaced9fd1c', 'ORDER_PART_ADVANCED', '1', '1797871041751', 'fa939457-2ce6-46ac-9bde-7fdbc2f15e1d', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","owner":"customer:bo","submissionId":"1493429a-9390-5544-ae49-867bf5de8780","status":"allocated","reason":null}', NULL, '2426086d-698a-4329-adad-eca9ef6a968b'),
('58', '57189a0e-49b9-4e59-ba2e-7e27f43d0ac2', 'SUBSTITUTE_REQUESTED', '1', '1797871041828', 'fa939457-2ce6-46ac-9bde-7fdbc2f15e1d', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","owner":"customer:bo","shortageId":"8727d14e-439d-40b5-b3e5-ef5118ece0db","quantity":1,"candidates":[],"nextCursor":null}', NULL, '2426086d-698a-4329-adad-eca9ef6a968b'),
('59', 'b6127152-73f6-4b91-b2e5-fd6553cbc1a4', 'SUBSTITUTE_REQUESTED', '1', '1797871041846', 'a1a84cdd-f0ce-41f7-9e5c-4dc3ae0727e6', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","owner":"customer:bo","shortageId":"bd31d0e5-1bc8-448c-aedf-6ea5d053b87c","quantity":1,"candidates":["assam"],"nextCursor":null}', NULL, 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('60', 'a6ed7c5f-b9f1-424b-bddd-a7ca6a34f44f', 'SHORTAGE_CANCELLED', '1', '1797871041869', 'fa939457-2ce6-46ac-9bde-7fdbc2f15e1d', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","owner":"customer:bo","shortageId":"8727d14e-439d-40b5-b3e5-ef5118ece0db","productId":"kettle","quantity":1,"reason":"noSubstitute"}', NULL, '2426086d-698a-4329-adad-eca9ef6a968b'),
('61', 'e23b7e6a-194f-4dda-b52d-257203c49068', 'SHORTAGE_SUBSTITUTED', '1', '1797871041904', 'a1a84cdd-f0ce-41f7-9e5c-4dc3ae0727e6', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","owner":"customer:bo","shortageId":"bd31d0e5-1bc8-448c-aedf-6ea5d053b87c","productId":"oolong","quantity":1,"placedAtMs":1797871041200,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":1,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":1,"itemId":"assam"}],"unitPrice":900}]}', 'e70526bf-fd1f-4188-bfaf-159e6373260e', 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('62', '8506836d-feb8-4224-86e8-bed15d2ceba0', 'ORDER_PART_OPENED', '1', '1797871041979', 'a1a84cdd-f0ce-41f7-9e5c-4dc3ae0727e6', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","owner":"customer:bo","submissionId":"10a97ba8-5a3d-503a-bd5b-09f8742ecebd","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":1}]}', NULL, 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('63', '41dfd3cd-efe1-492d-8cd2-3bb63c837a94', 'ORDER_PART_ADVANCED', '1', '1797871042033', 'e70526bf-fd1f-4188-bfaf-159e6373260e', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","owner":"customer:bo","submissionId":"10a97ba8-5a3d-503a-bd5b-09f8742ecebd","status":"submitted","reason":null}', NULL, 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('64', '20c9e358-d58c-41d6-9d04-a89cf6ceec9d', 'DIRECT_ORDER_REQUESTED', '1', '1797871042033', 'c3678e0e-3a53-4a6a-9160-9269cf7f8613', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","owner":"customer:bo","ticket":"bb9a22e5-7e14-4d43-82dc-f071b257ecdc","onShortage":"cancel","lines":[{"productId":"assam","quantity":4}]}', '01686ee3-9b61-44f3-9095-8d39bb869b8d', '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('65', 'c3897b0f-ed2c-48ae-a3ae-81575c2880a7', 'ORDER_PLACED', '1', '1797871042069', 'c3678e0e-3a53-4a6a-9160-9269cf7f8613', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","owner":"customer:bo","cartId":null,"onShortage":"cancel","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":4,"itemId":"assam"}],"unitPrice":900}]}', NULL, '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('66', '257318cc-22ba-4da0-9fa7-590d5f20a3d8', 'ORDER_RELEASED', '1', '1797871042069', 'c3678e0e-3a53-4a6a-9160-9269cf7f8613', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","owner":"customer:bo","placedAtMs":1797871042069,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":4,"itemId":"assam"}]}]}', '01686ee3-9b61-44f3-9095-8d39bb869b8d', '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('67', 'f48ec708-ff91-4058-8ab0-eea88e58c3d6', 'ORDER_PART_OPENED', '1', '1797871042124', 'c3678e0e-3a53-4a6a-9160-9269cf7f8613', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","owner":"customer:bo","submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":4}]}', NULL, '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('68', '84cb423b-37c8-4797-91c4-6782440460a9', 'ORDER_PART_ADVANCED', '1', '1797871042553', '01686ee3-9b61-44f3-9095-8d39bb869b8d', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","owner":"customer:bo","submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","status":"refused","reason":"The warehouse answered 422 to POST /order: No such street"}', NULL, '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('69', '36c94111-d728-48e9-a902-776de5660360', 'ORDER_PART_ADVANCED', '1', '1797871042707', 'bb5efe6d-a5cb-4a7d-aa62-89af6b19bae0', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","owner":"customer:bo","submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","status":"queued","reason":null}', NULL, '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('70', '2b3e2d7e-4fea-49cd-9464-3a6dd917904a', 'ORDER_PART_ADVANCED', '1', '1797871042791', '01686ee3-9b61-44f3-9095-8d39bb869b8d', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","owner":"customer:bo","submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","status":"submitted","reason":null}', NULL, '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('71', '912ae750-9b1b-418d-bbaf-12c86f457a70', 'DIRECT_ORDER_REQUESTED', '1', '1797871042883', '02432eb0-d579-492e-89e2-30ce05230299', '{"orderId":"8b72f868-ea44-4242-a317-d61066b22916","owner":"customer:ann","ticket":"32dae959-722e-4793-84f5-de9b1ba44e55","onShortage":"cancel","lines":[{"productId":"rooibos","quantity":4}]}', '8b72f868-ea44-4242-a317-d61066b22916', '8b72f868-ea44-4242-a317-d61066b22916'),
('72', '510577d1-385e-4341-8faf-c9796f9a3304', 'ORDER_PLACED', '1', '1797871042972', '02432eb0-d579-492e-89e2-30ce05230299', '{"orderId":"8b72f868-ea44-4242-a317-d61066b22916","owner":"customer:ann","cartId":null,"onShortage":"cancel","items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"rooibos"}],"unitPrice":null}]}', NULL, '8b72f868-ea44-4242-a317-d61066b22916'),
('73', '493bcb21-04b4-4d8c-a9be-7981ef8dabc1', 'ORDER_RELEASED', '1', '1797871042972', '02432eb0-d579-492e-89e2-30ce05230299', '{"orderId":"8b72f868-ea44-4242-a317-d61066b22916","owner":"customer:ann","placedAtMs":1797871042972,"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"rooibos"}]}]}', '8b72f868-ea44-4242-a317-d61066b22916', '8b72f868-ea44-4242-a317-d61066b22916'),
('74', '1ea6d158-de43-4cd6-9046-d5808f83deab', 'ORDER_PART_OPENED', '1', '1797871043060', '02432eb0-d579-492e-89e2-30ce05230299', '{"orderId":"8b72f868-ea44-4242-a317-d61066b22916","owner":"customer:ann","submissionId":"2a23e12e-af01-5689-be27-d6609313c5c1","warehouseId":"main","items":[{"productId":"rooibos","batchId":null,"quantity":4}]}', NULL, '8b72f868-ea44-4242-a317-d61066b22916'),
('75', '063bcc9a-6f5c-47b2-995f-9589746cbd6f', 'ORDER_PART_ADVANCED', '1', '1797871043141', '8b72f868-ea44-4242-a317-d61066b22916', '{"orderId":"8b72f868-ea44-4242-a317-d61066b22916","owner":"customer:ann","submissionId":"2a23e12e-af01-5689-be27-d6609313c5c1","status":"submitted","reason":null}', NULL, '8b72f868-ea44-4242-a317-d61066b22916'),
('76', '338d73c1-7946-4849-bb86-f9332fdf3aae', 'ORDER_CANCELLATION_REQUESTED', '1', '1797871043210', 'be9c0a96-f2e1-4c16-a7c7-211d54cdc639', '{"orderId":"8b72f868-ea44-4242-a317-d61066b22916","owner":"customer:ann"}', NULL, '8b72f868-ea44-4242-a317-d61066b22916'),
('77', '31753339-cbe3-4b4b-948c-45a55c9807dd', 'ORDER_PART_ADVANCED', '1', '1797871043304', '8b72f868-ea44-4242-a317-d61066b22916', '{"orderId":"8b72f868-ea44-4242-a317-d61066b22916","owner":"customer:ann","submissionId":"2a23e12e-af01-5689-be27-d6609313c5c1","status":"cancelled","reason":null}', NULL, '8b72f868-ea44-4242-a317-d61066b22916'),
('78', 'ad895113-f0a0-483d-9304-70ed098942f2', 'ORDER_CANCELLED', '1', '1797871043304', '8b72f868-ea44-4242-a317-d61066b22916', '{"orderId":"8b72f868-ea44-4242-a317-d61066b22916","owner":"customer:ann","items":[{"productId":"rooibos","quantity":4}]}', NULL, '8b72f868-ea44-4242-a317-d61066b22916'),
('79', 'd5379f55-690d-4486-a0a8-f70aa777008d', 'ORDER_CANCELLATION_REQUESTED', '1', '1797871043389', '513c3666-5ee4-4fc2-8a43-8c41998a2e27', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","owner":"customer:bo"}', NULL, '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('80', '3e958c8c-44bf-4085-95ac-d6fb7c49bc85', 'ORDER_PART_KEPT', '1', '1797871043494', '01686ee3-9b61-44f3-9095-8d39bb869b8d', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","owner":"customer:bo","submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","reason":"The warehouse says that it is too late."}', NULL, '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('81', '3e1f5dbe-277c-425c-b625-95cde588123f', 'ORDER_PART_ADVANCED', '1', '1797871043751', '8bc267cd-5c9a-4fee-b92d-20c03e764fe0', '{"orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","owner":"customer:ann","submissionId":"fd811d00-968c-582b-9296-453b160b071b","status":"shipped","reason":null}', NULL, '688bde5c-d0fd-4eb3-8cbf-a5780c0b8529'),
('82', 'cb570d56-ca69-4b23-9e39-9a81208890f4', 'ORDER_PART_ADVANCED', '1', '1797871043751', '7886174d-5b1b-4261-a185-7e1065918730', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","owner":"customer:bo","submissionId":"20b4216b-241c-591f-852f-af28e2ca02e2","status":"shipped","reason":null}', NULL, 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('83', 'ea5cd514-9549-4b9e-a29e-9a10b6121cad', 'ORDER_PART_ADVANCED', '1', '1797871043751', '669e8ddd-3b1b-4e48-a413-b09dee19e456', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","owner":"customer:bo","submissionId":"1493429a-9390-5544-ae49-867bf5de8780","status":"shipped","reason":null}', NULL, '2426086d-698a-4329-adad-eca9ef6a968b'),
('84', 'be942e5d-6bca-4ce8-bc29-2dfa1dee4f99', 'ORDER_PART_ADVANCED', '1', '1797871043751', '03b4f789-5d8c-4747-8940-d0d8b550e684', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","owner":"customer:bo","submissionId":"10a97ba8-5a3d-503a-bd5b-09f8742ecebd","status":"allocated","reason":null}', NULL, 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('85', '133be656-d636-46d1-973f-6abfdb1f1667', 'ORDER_PART_ADVANCED', '1', '1797871043751', '03b4f789-5d8c-4747-8940-d0d8b550e684', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","owner":"customer:bo","submissionId":"10a97ba8-5a3d-503a-bd5b-09f8742ecebd","status":"shipped","reason":null}', NULL, 'e70526bf-fd1f-4188-bfaf-159e6373260e'),
('86', '00a3545c-e103-4720-a9cf-cba110c00ca3', 'ORDER_PART_ADVANCED', '1', '1797871043751', '94f460a5-134b-4850-a37f-0dc6fa5ef0bd', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","owner":"customer:bo","submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","status":"allocated","reason":null}', NULL, '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('87', 'e157f6d8-a19c-41d5-b4a0-a30bdb050494', 'ORDER_PART_ADVANCED', '1', '1797871043751', '94f460a5-134b-4850-a37f-0dc6fa5ef0bd', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","owner":"customer:bo","submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","status":"shipped","reason":null}', NULL, '01686ee3-9b61-44f3-9095-8d39bb869b8d'),
('88', '6da78d75-4a7e-4625-934a-cd8b273f5961', 'DIRECT_ORDER_REQUESTED', '1', '1797871043860', '8d74b3d2-9774-4f01-bfcf-959a3946734f', '{"orderId":"04927655-94c8-4f55-95fc-b3ca876fddff","owner":"customer:cy","ticket":"672b4f93-8bb4-4e85-839c-ccd5f8d0ebc4","onShortage":"cancel","lines":[{"productId":"caddy","quantity":4}]}', '04927655-94c8-4f55-95fc-b3ca876fddff', '04927655-94c8-4f55-95fc-b3ca876fddff'),
('89', '97c9c91f-48fb-4990-af06-a584e71eb055', 'ORDER_PLACED', '1', '1797871043923', '8d74b3d2-9774-4f01-bfcf-959a3946734f', '{"orderId":"04927655-94c8-4f55-95fc-b3ca876fddff","owner":"customer:cy","cartId":null,"onShortage":"cancel","items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batches":[{"warehouseId":"annex","batchId":null,"quantity":4,"itemId":"caddy"}],"unitPrice":null}]}', NULL, '04927655-94c8-4f55-95fc-b3ca876fddff'),
('90', 'bce49b75-95a8-46b9-a6ed-708225d925f2', 'ORDER_RELEASED', '1', '1797871043923', '8d74b3d2-9774-4f01-bfcf-959a3946734f', '{"orderId":"04927655-94c8-4f55-95fc-b3ca876fddff","owner":"customer:cy","placedAtMs":1797871043923,"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batches":[{"warehouseId":"annex","batchId":null,"quantity":4,"itemId":"caddy"}]}]}', '04927655-94c8-4f55-95fc-b3ca876fddff', '04927655-94c8-4f55-95fc-b3ca876fddff'),
('91', '699bc2ad-8934-497c-882a-db94c28d6b3d', 'ORDER_PART_OPENED', '1', '1797871043972', '8d74b3d2-9774-4f01-bfcf-959a3946734f', '{"orderId":"04927655-94c8-4f55-95fc-b3ca876fddff","owner":"customer:cy","submissionId":"d279f395-0e02-5ade-abed-5db7bf0b4469","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, '04927655-94c8-4f55-95fc-b3ca876fddff'),
('92', '6c22512d-977d-4f4f-a7c6-18d07c636c95', 'ORDER_PART_ADVANCED', '1', '1797871044088', '04927655-94c8-4f55-95fc-b3ca876fddff', '{"orderId":"04927655-94c8-4f55-95fc-b3ca876fddff","owner":"customer:cy","submissionId":"d279f395-0e02-5ade-abed-5db7bf0b4469","status":"submitted","reason":null}', NULL, '04927655-94c8-4f55-95fc-b3ca876fddff'),
('93', 'eb69db6b-75e9-4dcb-a14c-01d6b538097a', 'ORDER_PART_ADVANCED', '1', '1797871044235', 'de218646-502d-4880-a9b0-09d05276d8e3', '{"orderId":"04927655-94c8-4f55-95fc-b3ca876fddff","owner":"customer:cy","submissionId":"d279f395-0e02-5ade-abed-5db7bf0b4469","status":"allocated","reason":null}', NULL, '04927655-94c8-4f55-95fc-b3ca876fddff'),
('94', '8fabe579-05d3-47e2-aa5c-5f7ed05da234', 'ORDER_PART_ADVANCED', '1', '1797871044235', 'de218646-502d-4880-a9b0-09d05276d8e3', '{"orderId":"04927655-94c8-4f55-95fc-b3ca876fddff","owner":"customer:cy","submissionId":"d279f395-0e02-5ade-abed-5db7bf0b4469","status":"shipped","reason":null}', NULL, '04927655-94c8-4f55-95fc-b3ca876fddff'),
('95', 'b1dab338-ab4b-4555-bc9b-af6113b252b8', 'ERASURE_REQUESTED', '1', '1797871044275', '0b025427-220e-43b0-8f58-8ad0e337352f', '{"erasureId":"0f800ff0-24d0-4e0b-b8db-fb23beaec5e8","owner":"customer:cy"}', NULL, NULL),
('96', '65baa598-be2b-41ba-bfc5-302a4b18d9c6', 'ORDER_DETAILS_ERASED', '1', '1797871044326', '0f800ff0-24d0-4e0b-b8db-fb23beaec5e8', '{"erasureId":"0f800ff0-24d0-4e0b-b8db-fb23beaec5e8","owner":"customer:cy","orderId":"04927655-94c8-4f55-95fc-b3ca876fddff"}', NULL, '04927655-94c8-4f55-95fc-b3ca876fddff'),
('97', '7f2d69c9-1771-4ef5-8cd2-56ce107bebb1', 'ERASURE_HANDED_ON', '1', '1797871044352', '0f800ff0-24d0-4e0b-b8db-fb23beaec5e8', '{"erasureId":"0f800ff0-24d0-4e0b-b8db-fb23beaec5e8","owner":"customer:cy","requestedAtMs":1797871044275}', NULL, NULL),
('98', '11ed3d5a-9bb8-4565-b576-e72b7f566e41', 'CUSTOMER_ERASED', '1', '1797871044489', '0f800ff0-24d0-4e0b-b8db-fb23beaec5e8', '{"erasureId":"0f800ff0-24d0-4e0b-b8db-fb23beaec5e8","owner":"customer:cy"}', NULL, NULL),
('99', '39691c43-7713-4b63-8587-818f5f8ada40', 'HOLD_REQUESTED', '1', '1797871044616', '7907b027-2baa-4a50-9fdf-baa3b972b876', '{"cartId":"1d23e951-50c1-407f-acb5-fdaa8b2adeb7","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"b82539e6-cd87-4f7f-9902-04c467219b6c","lines":[{"productId":"rooibos","quantity":40}]}', NULL, NULL),
('100', 'adc10b52-bf6d-492d-bc31-375169add25a', 'CART_REQUEST_CLOSED', '1', '1797871044678', '7907b027-2baa-4a50-9fdf-baa3b972b876', '{"cartId":"1d23e951-50c1-407f-acb5-fdaa8b2adeb7","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv"}', NULL, NULL),
('101', 'e07028fc-ab8f-4bed-af45-333911876b94', 'DIRECT_ORDER_REQUESTED', '1', '1797871044838', '9942e384-9844-4ec5-be93-aa11a1b4eb0f', '{"orderId":"7941ee7f-ca43-4567-9ec9-b2e2718b4f4b","owner":"customer:bo","ticket":"b3969ec2-b5c6-4023-bbd6-3bbca4a23f15","onShortage":"cancel","lines":[{"productId":"rooibos","quantity":40}]}', NULL, '7941ee7f-ca43-4567-9ec9-b2e2718b4f4b'),
('102', '92691b3d-bb83-48ee-af0b-c9ef8e43426e', 'ORDER_REFUSED', '1', '1797871044889', '9942e384-9844-4ec5-be93-aa11a1b4eb0f', '{"orderId":"7941ee7f-ca43-4567-9ec9-b2e2718b4f4b","owner":"customer:bo"}', NULL, '7941ee7f-ca43-4567-9ec9-b2e2718b4f4b'),
('103', 'b28935b3-d12c-427c-b5f3-d93152a3b3d9', 'HOLD_REQUESTED', '1', '1797871044971', '430d8cac-fb5e-41ee-a202-e9e456564e6f', '{"cartId":"b29ebe51-a912-4115-a736-1802146c3221","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"4d746aeb-9f74-4121-be0e-14f5e2d391e5","lines":[{"productId":"assam","quantity":2}]}', NULL, NULL),
('104', '1e9ff52b-3773-4622-82e9-188760c4378a', 'CART_ITEM_ADDED', '1', '1797871045023', '430d8cac-fb5e-41ee-a202-e9e456564e6f', '{"cartId":"b29ebe51-a912-4115-a736-1802146c3221","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","productId":"assam","quantity":2,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":2}],"expiresAtMs":1797874644990}', NULL, NULL),
('105', 'd3a503cf-a245-4cb0-b8ec-928b20c63248', 'CHECKOUT_REQUESTED', '1', '1797871045069', '24ffa267-3904-45c1-9843-949351622b51', '{"orderId":"82c900dc-848b-4b33-98d9-cabc4447452b","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"key:h5dRkP_a4B7-CtHHa0X41Y","onShortage":"cancel","cartId":"b29ebe51-a912-4115-a736-1802146c3221"}', '82c900dc-848b-4b33-98d9-cabc4447452b', '82c900dc-848b-4b33-98d9-cabc4447452b'),
('106', 'a1e61bf3-a83f-4a08-8d77-59b3157cfb14', 'ORDER_PLACED', '1', '1797871045152', '24ffa267-3904-45c1-9843-949351622b51', '{"orderId":"82c900dc-848b-4b33-98d9-cabc4447452b","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","cartId":"b29ebe51-a912-4115-a736-1802146c3221","onShortage":"cancel","items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":2,"itemId":"assam"}],"unitPrice":900}]}', NULL, '82c900dc-848b-4b33-98d9-cabc4447452b'),
('107', '86ac2b25-5c9e-4cb9-a4ec-e5f2bff0545a', 'ORDER_RELEASED', '1', '1797871045152', '24ffa267-3904-45c1-9843-949351622b51', '{"orderId":"82c900dc-848b-4b33-98d9-cabc4447452b","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","placedAtMs":1797871045152,"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":2,"itemId":"assam"}]}]}', '82c900dc-848b-4b33-98d9-cabc4447452b', '82c900dc-848b-4b33-98d9-cabc4447452b'),
('108', '0dc0ab13-1901-48d2-b1a6-845e082a28b2', 'ORDER_PART_OPENED', '1', '1797871045199', '24ffa267-3904-45c1-9843-949351622b51', '{"orderId":"82c900dc-848b-4b33-98d9-cabc4447452b","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","submissionId":"82bd0da2-351a-5b48-b539-322559e81866","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":2}]}', NULL, '82c900dc-848b-4b33-98d9-cabc4447452b'),
('109', '3393c3e3-6703-4ce9-a47f-6ad45616e40c', 'ORDER_PART_ADVANCED', '1', '1797871045290', '82c900dc-848b-4b33-98d9-cabc4447452b', '{"orderId":"82c900dc-848b-4b33-98d9-cabc4447452b","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","submissionId":"82bd0da2-351a-5b48-b539-322559e81866","status":"submitted","reason":null}', NULL, '82c900dc-848b-4b33-98d9-cabc4447452b'),
('110', '56fb5ca3-76a0-4f32-bf2f-8cc58de9cd08', 'DIRECT_ORDER_REQUESTED', '1', '1797871045364', '0b7b9e71-f86e-44bd-aaf6-0fc7340a528b', '{"orderId":"347f0faa-9c20-4ef2-93d3-52387aeae8b9","owner":"customer:ann","ticket":"8dec2f5d-0577-43d7-9cdd-d85bc0815ee9","onShortage":"cancel","lines":[{"productId":"rooibos","quantity":4}]}', '347f0faa-9c20-4ef2-93d3-52387aeae8b9', '347f0faa-9c20-4ef2-93d3-52387aeae8b9'),
('111', '0f01a2bd-b6f7-4fbd-a40c-62887f6a4b73', 'ORDER_PLACED', '1', '1797871045415', '0b7b9e71-f86e-44bd-aaf6-0fc7340a528b', '{"orderId":"347f0faa-9c20-4ef2-93d3-52387aeae8b9","owner":"customer:ann","cartId":null,"onShortage":"cancel","items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"rooibos"}],"unitPrice":null}]}', NULL, '347f0faa-9c20-4ef2-93d3-52387aeae8b9'),
('112', '3ffbd439-ec89-43e9-907d-8c7db67c7762', 'ORDER_RELEASED', '1', '1797871045415', '0b7b9e71-f86e-44bd-aaf6-0fc7340a528b', '{"orderId":"347f0faa-9c20-4ef2-93d3-52387aeae8b9","owner":"customer:ann","placedAtMs":1797871045415,"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"rooibos"}]}]}', '347f0faa-9c20-4ef2-93d3-52387aeae8b9', '347f0faa-9c20-4ef2-93d3-52387aeae8b9'),
('113', 'c3bca1ad-d40b-42bc-a324-e31bbd658799', 'ORDER_PART_OPENED', '1', '1797871045483', '0b7b9e71-f86e-44bd-aaf6-0fc7340a528b', '{"orderId":"347f0faa-9c20-4ef2-93d3-52387aeae8b9","owner":"customer:ann","submissionId":"4ba5ae83-beb8-5cd1-be7d-933ee9ebc637","warehouseId":"main","items":[{"productId":"rooibos","batchId":null,"quantity":4}]}', NULL, '347f0faa-9c20-4ef2-93d3-52387aeae8b9'),
('114', '0f5bf365-297a-4f76-9cb4-8a32c9214db3', 'ORDER_PART_ADVANCED', '1', '1797871045526', '347f0faa-9c20-4ef2-93d3-52387aeae8b9', '{"orderId":"347f0faa-9c20-4ef2-93d3-52387aeae8b9","owner":"customer:ann","submissionId":"4ba5ae83-beb8-5cd1-be7d-933ee9ebc637","status":"refused","reason":"The warehouse answered 422 to POST /order: No such street"}', NULL, '347f0faa-9c20-4ef2-93d3-52387aeae8b9'),
('115', '46d6ad58-c518-47b7-ab2a-3ecfb24feccf', 'DIRECT_ORDER_REQUESTED', '1', '1797871045639', 'c512d93b-0897-4577-b786-149dc57e8735', '{"orderId":"d340637b-ed20-45a0-82a5-fde88744a1de","owner":"customer:bo","ticket":"4f31bb57-ff07-463d-99f3-717bb95f380c","onShortage":"cancel","lines":[{"productId":"caddy","quantity":4}]}', 'd340637b-ed20-45a0-82a5-fde88744a1de', 'd340637b-ed20-45a0-82a5-fde88744a1de'),
('116', 'f8918b18-c04a-4081-a0bf-1e03f76b7264', 'ORDER_PLACED', '1', '1797871045692', 'c512d93b-0897-4577-b786-149dc57e8735', '{"orderId":"d340637b-ed20-45a0-82a5-fde88744a1de","owner":"customer:bo","cartId":null,"onShortage":"cancel","items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batches":[{"warehouseId":"annex","batchId":null,"quantity":4,"itemId":"caddy"}],"unitPrice":null}]}', NULL, 'd340637b-ed20-45a0-82a5-fde88744a1de'),
('117', 'f02c3e67-2fbb-4376-9f10-b084339eff53', 'ORDER_RELEASED', '1', '1797871045692', 'c512d93b-0897-4577-b786-149dc57e8735', '{"orderId":"d340637b-ed20-45a0-82a5-fde88744a1de","owner":"customer:bo","placedAtMs":1797871045692,"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batches":[{"warehouseId":"annex","batchId":null,"quantity":4,"itemId":"caddy"}]}]}', 'd340637b-ed20-45a0-82a5-fde88744a1de', 'd340637b-ed20-45a0-82a5-fde88744a1de'),
('118', '71e208d5-3fe8-4e8b-a54f-428f955cc1c8', 'ORDER_PART_OPENED', '1', '1797871045753', 'c512d93b-0897-4577-b786-149dc57e8735', '{"orderId":"d340637b-ed20-45a0-82a5-fde88744a1de","owner":"customer:bo","submissionId":"0166ffe8-7c60-5b6d-a5e1-8ce544aec653","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}]}', NULL, 'd340637b-ed20-45a0-82a5-fde88744a1de'),
('119', 'ffd7948d-6d88-451e-85cf-a6a599729030', 'ORDER_PART_ADVANCED', '1', '1797871045867', 'd340637b-ed20-45a0-82a5-fde88744a1de', '{"orderId":"d340637b-ed20-45a0-82a5-fde88744a1de","owner":"customer:bo","submissionId":"0166ffe8-7c60-5b6d-a5e1-8ce544aec653","status":"submitted","reason":null}', NULL, 'd340637b-ed20-45a0-82a5-fde88744a1de'),
('120', '92fcff23-6a77-4d67-b99a-9227159fcc18', 'HOLD_REQUESTED', '1', '1797871045968', '3c7c5bbf-0363-4531-ac58-95a94d08221e', '{"cartId":"ae6335b5-df93-4251-bf23-482e23c5d50c","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"a2139bb6-2ef2-4d50-80da-c2471d4ba47a","lines":[{"productId":"kettle","quantity":3}]}', NULL, NULL),
('121', '5903eaa2-1d5a-4783-bc98-b6041c1cfe40', 'CART_ITEM_ADDED', '1', '1797871046015', '3c7c5bbf-0363-4531-ac58-95a94d08221e', '{"cartId":"ae6335b5-df93-4251-bf23-482e23c5d50c","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","productId":"kettle","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"expiresAtMs":1797874645989}', NULL, NULL),
('122', 'e0c65132-5e67-4912-ac90-daa34e46b4c8', 'HOLD_REQUESTED', '1', '1797871046031', 'e1d16503-97f3-4c89-8321-ba47094b78ad', '{"cartId":"ae6335b5-df93-4251-bf23-482e23c5d50c","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"46cae6b3-5550-4efe-a53d-d49c88db94a6","lines":[{"productId":"rooibos","quantity":3}]}', NULL, NULL),
('123', 'baab073c-d61a-458a-b94b-a2bf053fdb51', 'CART_ITEM_ADDED', '1', '1797871046067', 'e1d16503-97f3-4c89-8321-ba47094b78ad', '{"cartId":"ae6335b5-df93-4251-bf23-482e23c5d50c","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","productId":"rooibos","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"expiresAtMs":1797874646047}', NULL, NULL),
('124', '3e764c0c-84a1-4d27-8146-b54c1909ea90', 'HOLD_REQUESTED', '1', '1797871046089', 'dd10655a-2bcb-4b85-8858-43e46561e21b', '{"cartId":"ae6335b5-df93-4251-bf23-482e23c5d50c","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"6d5aa48b-a171-4c88-9da5-c31c4cfbfcf7","lines":[{"productId":"rooibos","quantity":3}]}', NULL, NULL),
('125', '1578d027-8bb3-4dbb-93eb-55976f7cc45d', 'CART_ITEM_CHANGED', '1', '1797871046142', 'dd10655a-2bcb-4b85-8858-43e46561e21b', '{"cartId":"ae6335b5-df93-4251-bf23-482e23c5d50c","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","productId":"rooibos","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}],"expiresAtMs":1797874646117}', NULL, NULL),
('126', 'a585b1ee-15f7-42f7-96c4-4795395612bc', 'HOLD_REQUESTED', '1', '1797871046173', 'db93a887-abf2-487a-9605-2f6b533b107e', '{"cartId":"ae6335b5-df93-4251-bf23-482e23c5d50c","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","ticket":"b9886be9-a5cf-46c3-90ae-cdd7d39fe3cb","lines":[{"productId":"kettle","quantity":0}]}', NULL, NULL),
('127', 'be7407da-fa39-40de-bd4f-38225a36d042', 'CART_ITEM_REMOVED', '1', '1797871046329', 'db93a887-abf2-487a-9605-2f6b533b107e', '{"cartId":"ae6335b5-df93-4251-bf23-482e23c5d50c","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","productId":"kettle","expiresAtMs":1797874646301}', NULL, NULL);
INSERT INTO public.follow_positions OVERRIDING SYSTEM VALUE VALUES
('inventory', '143', 'e7ab23a2-c7ca-4e9c-85b9-d055cf624dc0'),
('order-submission', '75', 'ebe119be-995e-4606-85e5-83547c0faa50');
INSERT INTO public.idempotency_keys OVERRIDING SYSTEM VALUE VALUES
('h5dRkP_a4B7-CtHHa0X41Y', '{"key":"h5dRkP_a4B7-CtHHa0X41Y","fingerprint":"q15U76pwT6vSS0igVxQiYi","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","openedAtMs":1797871045069,"outcome":{"result":"82c900dc-848b-4b33-98d9-cabc4447452b"},"expiresAtMs":1797957445152}', 'guest:EeWU9IGVjBDjAV0L8ER6Iv', '1797957445152');
INSERT INTO public.migrations OVERRIDING SYSTEM VALUE VALUES
('1', '0001_primary-state', '2026-12-21 16:37:00.264106');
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
('1', '0001_read-model', '2026-12-21 16:37:00.41439');
INSERT INTO read_model.barcodes OVERRIDING SYSTEM VALUE VALUES
('0002', '{"productId":"assam"}');
INSERT INTO read_model.carts OVERRIDING SYSTEM VALUE VALUES
('customer:ann', '{"cartId":"84f621c3-5311-4c5d-b150-c84a82973f13","owner":"customer:ann","items":[{"productId":"assam","quantity":5,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":5}]}],"expiredItems":[],"expiresAtMs":1797874639087,"request":null,"isNew":false}'),
('customer:cy', '{"cartId":"795c0c07-e37a-44a8-b582-ec252b5d29bc","owner":"customer:cy","items":[{"productId":"assam","quantity":1,"picks":[{"warehouseId":"main","batchId":"A-1","quantity":1}]}],"expiredItems":[{"productId":"rooibos","quantity":2}],"expiresAtMs":1797874638856,"request":null,"isNew":false}'),
('guest:EeWU9IGVjBDjAV0L8ER6Iv', '{"cartId":"ae6335b5-df93-4251-bf23-482e23c5d50c","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","items":[{"productId":"rooibos","quantity":3,"picks":[{"warehouseId":"main","batchId":null,"quantity":3}]}],"expiredItems":[],"expiresAtMs":1797874646301,"request":null,"isNew":false}');
INSERT INTO read_model.credit_accounts OVERRIDING SYSTEM VALUE VALUES
('customer:ann', '{"balance":1500}');
INSERT INTO read_model.credit_entries OVERRIDING SYSTEM VALUE VALUES
('9c5de11b-d0ed-4bf6-a65b-76c5fc9b7488', '{"entryId":"9c5de11b-d0ed-4bf6-a65b-76c5fc9b7488","owner":"customer:ann","amount":1500,"reason":"shortage","orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","balance":1500,"atMs":1797871041751,"sequence":48}', 'customer:ann', '48');
INSERT INTO read_model.erasures OVERRIDING SYSTEM VALUE VALUES
('0f800ff0-24d0-4e0b-b8db-fb23beaec5e8', '{"erasureId":"0f800ff0-24d0-4e0b-b8db-fb23beaec5e8","owner":"customer:cy","sequence":95,"requestedAtMs":1797871044275,"erasedOrders":1,"handedOn":true,"doneAtMs":1797871044489}', 't', '95');
INSERT INTO read_model.orders OVERRIDING SYSTEM VALUE VALUES
('01686ee3-9b61-44f3-9095-8d39bb869b8d', '{"orderId":"01686ee3-9b61-44f3-9095-8d39bb869b8d","owner":"customer:bo","cartId":null,"ticket":"bb9a22e5-7e14-4d43-82dc-f071b257ecdc","onShortage":"cancel","requestPosition":64,"placed":{"atMs":1797871042069,"sequence":65},"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":4,"itemId":"assam"}],"unitPrice":900}],"parts":[{"submissionId":"5f0ead5d-cf5f-52d0-8837-f8df1d3a615a","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":4}],"substituteFor":null,"shortages":[],"status":"shipped","reason":"The warehouse says that it is too late.","kept":true}],"shortages":[],"unqueued":[],"cancellationRequested":true,"cancelled":false,"erased":false}', 'customer:bo', 'shipped', 'f', '65'),
('04927655-94c8-4f55-95fc-b3ca876fddff', '{"orderId":"04927655-94c8-4f55-95fc-b3ca876fddff","owner":"customer:cy","cartId":null,"ticket":"672b4f93-8bb4-4e85-839c-ccd5f8d0ebc4","onShortage":"cancel","requestPosition":88,"placed":{"atMs":1797871043923,"sequence":89},"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batches":[{"warehouseId":"annex","batchId":null,"quantity":4,"itemId":"caddy"}],"unitPrice":null}],"parts":[{"submissionId":"d279f395-0e02-5ade-abed-5db7bf0b4469","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}],"substituteFor":null,"shortages":[],"status":"shipped","reason":null,"kept":false}],"shortages":[],"unqueued":[],"cancellationRequested":false,"cancelled":false,"erased":true}', 'customer:cy', 'shipped', 'f', '89'),
('2426086d-698a-4329-adad-eca9ef6a968b', '{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","owner":"customer:bo","cartId":null,"ticket":"faf5dfc3-63c1-4b64-980c-9b27c12ef392","onShortage":"substitute","requestPosition":40,"placed":{"atMs":1797871041442,"sequence":41},"items":[{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"kettle"}],"unitPrice":null}],"parts":[{"submissionId":"1493429a-9390-5544-ae49-867bf5de8780","warehouseId":"main","items":[{"productId":"kettle","batchId":null,"quantity":4}],"substituteFor":null,"shortages":[{"productId":"kettle","batchId":null,"quantity":1}],"status":"shipped","reason":null,"kept":false}],"shortages":[{"orderId":"2426086d-698a-4329-adad-eca9ef6a968b","owner":"customer:bo","shortageId":"8727d14e-439d-40b5-b3e5-ef5118ece0db","submissionId":"1493429a-9390-5544-ae49-867bf5de8780","productId":"kettle","quantity":1,"unitPrice":null,"category":"Pots","substitutesTried":0,"remedy":"cancelled","reason":"noSubstitute","credit":null,"substitute":null,"nextCursor":null}],"unqueued":[],"cancellationRequested":false,"cancelled":false,"erased":false}', 'customer:bo', 'short', 'f', '41'),
('347f0faa-9c20-4ef2-93d3-52387aeae8b9', '{"orderId":"347f0faa-9c20-4ef2-93d3-52387aeae8b9","owner":"customer:ann","cartId":null,"ticket":"8dec2f5d-0577-43d7-9cdd-d85bc0815ee9","onShortage":"cancel","requestPosition":110,"placed":{"atMs":1797871045415,"sequence":111},"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"rooibos"}],"unitPrice":null}],"parts":[{"submissionId":"4ba5ae83-beb8-5cd1-be7d-933ee9ebc637","warehouseId":"main","items":[{"productId":"rooibos","batchId":null,"quantity":4}],"substituteFor":null,"shortages":[],"status":"refused","reason":"The warehouse answered 422 to POST /order: No such street","kept":false}],"shortages":[],"unqueued":[],"cancellationRequested":false,"cancelled":false,"erased":false}', 'customer:ann', 'placed', 't', '111'),
('688bde5c-d0fd-4eb3-8cbf-a5780c0b8529', '{"orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","owner":"customer:ann","cartId":null,"ticket":"37e33ac0-b22e-41c1-a4be-06e3977dc7b2","onShortage":"storeCredit","requestPosition":30,"placed":{"atMs":1797871040455,"sequence":31},"items":[{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"sencha"}],"unitPrice":1500}],"parts":[{"submissionId":"fd811d00-968c-582b-9296-453b160b071b","warehouseId":"main","items":[{"productId":"sencha","batchId":null,"quantity":4}],"substituteFor":null,"shortages":[{"productId":"sencha","batchId":null,"quantity":1}],"status":"shipped","reason":null,"kept":false}],"shortages":[{"orderId":"688bde5c-d0fd-4eb3-8cbf-a5780c0b8529","owner":"customer:ann","shortageId":"7ca6ec00-179f-43eb-8635-842d747345aa","submissionId":"fd811d00-968c-582b-9296-453b160b071b","productId":"sencha","quantity":1,"unitPrice":1500,"category":"Teas","substitutesTried":0,"remedy":"credited","reason":"chosen","credit":1500,"substitute":null,"nextCursor":null}],"unqueued":[],"cancellationRequested":false,"cancelled":false,"erased":false}', 'customer:ann', 'short', 'f', '31'),
('82c900dc-848b-4b33-98d9-cabc4447452b', '{"orderId":"82c900dc-848b-4b33-98d9-cabc4447452b","owner":"guest:EeWU9IGVjBDjAV0L8ER6Iv","cartId":"b29ebe51-a912-4115-a736-1802146c3221","ticket":"key:h5dRkP_a4B7-CtHHa0X41Y","onShortage":"cancel","requestPosition":105,"placed":{"atMs":1797871045152,"sequence":106},"items":[{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":2,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":2,"itemId":"assam"}],"unitPrice":900}],"parts":[{"submissionId":"82bd0da2-351a-5b48-b539-322559e81866","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":2}],"substituteFor":null,"shortages":[],"status":"submitted","reason":null,"kept":false}],"shortages":[],"unqueued":[],"cancellationRequested":false,"cancelled":false,"erased":false}', 'guest:EeWU9IGVjBDjAV0L8ER6Iv', 'submitted', 'f', '106'),
('8b72f868-ea44-4242-a317-d61066b22916', '{"orderId":"8b72f868-ea44-4242-a317-d61066b22916","owner":"customer:ann","cartId":null,"ticket":"32dae959-722e-4793-84f5-de9b1ba44e55","onShortage":"cancel","requestPosition":71,"placed":{"atMs":1797871042972,"sequence":72},"items":[{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"rooibos"}],"unitPrice":null}],"parts":[{"submissionId":"2a23e12e-af01-5689-be27-d6609313c5c1","warehouseId":"main","items":[{"productId":"rooibos","batchId":null,"quantity":4}],"substituteFor":null,"shortages":[],"status":"cancelled","reason":null,"kept":false}],"shortages":[],"unqueued":[],"cancellationRequested":true,"cancelled":true,"erased":false}', 'customer:ann', 'cancelled', 'f', '72'),
('d340637b-ed20-45a0-82a5-fde88744a1de', '{"orderId":"d340637b-ed20-45a0-82a5-fde88744a1de","owner":"customer:bo","cartId":null,"ticket":"4f31bb57-ff07-463d-99f3-717bb95f380c","onShortage":"cancel","requestPosition":115,"placed":{"atMs":1797871045692,"sequence":116},"items":[{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"quantity":4,"batches":[{"warehouseId":"annex","batchId":null,"quantity":4,"itemId":"caddy"}],"unitPrice":null}],"parts":[{"submissionId":"0166ffe8-7c60-5b6d-a5e1-8ce544aec653","warehouseId":"annex","items":[{"productId":"caddy","batchId":null,"quantity":4}],"substituteFor":null,"shortages":[],"status":"submitted","reason":null,"kept":false}],"shortages":[],"unqueued":[],"cancellationRequested":false,"cancelled":false,"erased":false}', 'customer:bo', 'submitted', 'f', '116'),
('e70526bf-fd1f-4188-bfaf-159e6373260e', '{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","owner":"customer:bo","cartId":null,"ticket":"a6222b3a-e99a-4e37-bfbb-30988a2befb8","onShortage":"substitute","requestPosition":35,"placed":{"atMs":1797871041200,"sequence":36},"items":[{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","quantity":4,"batches":[{"warehouseId":"main","batchId":null,"quantity":4,"itemId":"oolong"}],"unitPrice":1200}],"parts":[{"submissionId":"20b4216b-241c-591f-852f-af28e2ca02e2","warehouseId":"main","items":[{"productId":"oolong","batchId":null,"quantity":4}],"substituteFor":null,"shortages":[{"productId":"oolong","batchId":null,"quantity":1}],"status":"shipped","reason":null,"kept":false},{"submissionId":"10a97ba8-5a3d-503a-bd5b-09f8742ecebd","warehouseId":"main","items":[{"productId":"assam","batchId":"A-1","quantity":1}],"substituteFor":"bd31d0e5-1bc8-448c-aedf-6ea5d053b87c","shortages":[],"status":"shipped","reason":null,"kept":false}],"shortages":[{"orderId":"e70526bf-fd1f-4188-bfaf-159e6373260e","owner":"customer:bo","shortageId":"bd31d0e5-1bc8-448c-aedf-6ea5d053b87c","submissionId":"20b4216b-241c-591f-852f-af28e2ca02e2","productId":"oolong","quantity":1,"unitPrice":1200,"category":"Teas","substitutesTried":0,"remedy":"substituted","reason":"chosen","credit":null,"substitute":{"productId":"assam","sku":"assam","name":"assam","category":"Teas","quantity":1,"batches":[{"warehouseId":"main","batchId":"A-1","quantity":1,"itemId":"assam"}],"unitPrice":900},"nextCursor":null}],"unqueued":[],"cancellationRequested":false,"cancelled":false,"erased":false}', 'customer:bo', 'shipped', 'f', '36');
INSERT INTO read_model.products OVERRIDING SYSTEM VALUE VALUES
('assam', '{"productId":"assam","sku":"assam","name":"assam","category":"Teas","price":900,"vatRate":0.2,"barcode":"0002","maxPerCart":50,"stakePercentage":80}', 'Teas', 't', '0000000900assam'),
('caddy', '{"productId":"caddy","sku":"caddy","name":"caddy","category":null,"price":null,"vatRate":null,"barcode":null,"maxPerCart":null,"stakePercentage":null}', NULL, 'f', '0000000000caddy'),
('kettle', '{"productId":"kettle","sku":"kettle","name":"kettle","category":"Pots","price":null,"vatRate":null,"barcode":null,"maxPerCart":null,"stakePercentage":null}', 'Pots', 'f', '0000000000kettle'),
('oolong', '{"productId":"oolong","sku":"oolong","name":"oolong","category":"Teas","price":1200,"vatRate":null,"barcode":null,"maxPerCart":null,"stakePercentage":null}', 'Teas', 't', '0000001200oolong'),
('rooibos', '{"productId":"rooibos","sku":"rooibos","name":"rooibos","category":"Teas","price":null,"vatRate":null,"barcode":null,"maxPerCart":null,"stakePercentage":null}', 'Teas', 'f', '0000000000rooibos'),
('sencha', '{"productId":"sencha","sku":"sencha","name":"sencha","category":"Teas","price":1500,"vatRate":null,"barcode":null,"maxPerCart":null,"stakePercentage":null}', 'Teas', 't', '0000001500sencha');
INSERT INTO read_model.skus OVERRIDING SYSTEM VALUE VALUES
('assam', '{"productId":"assam"}'),
('caddy', '{"productId":"caddy"}'),
('kettle', '{"productId":"kettle"}'),
('oolong', '{"productId":"oolong"}'),
('rooibos', '{"productId":"rooibos"}'),
('sencha', '{"productId":"sencha"}');
SELECT setval('public.migrations_id_seq', 1);
SELECT setval('public.service_migrations_id_seq', 1);
