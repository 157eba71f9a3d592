ALTER TABLE products ADD COLUMN is_listing boolean NOT NULL DEFAULT false;
