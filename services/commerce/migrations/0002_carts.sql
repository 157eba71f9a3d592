ALTER TABLE carts
  ADD COLUMN cart_id   text COLLATE "C",
  ADD COLUMN due_at_ms bigint;
UPDATE carts SET cart_id = state ->> 'cartId';
ALTER TABLE carts ALTER cart_id SET NOT NULL;

CREATE INDEX ON carts (cart_id);
CREATE INDEX ON carts (due_at_ms) WHERE due_at_ms IS NOT NULL;
