ALTER TABLE stock ADD COLUMN is_listing boolean NOT NULL DEFAULT false;

CREATE TABLE claim_holds (
  id          text COLLATE "C" PRIMARY KEY,
  state       json NOT NULL,
  product_ids text[] NOT NULL,
  due_at_ms   bigint
);
CREATE INDEX ON claim_holds (due_at_ms);
