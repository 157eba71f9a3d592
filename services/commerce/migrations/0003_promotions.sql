CREATE TABLE campaign_roster (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE coupons (
  id          text COLLATE "C" PRIMARY KEY,
  state       json NOT NULL,
  campaign_id text COLLATE "C" NOT NULL,
  sequence    bigint NOT NULL
);
CREATE INDEX ON coupons (sequence);
CREATE INDEX ON coupons (campaign_id, sequence);

CREATE TABLE coupon_codes (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE campaign_uses (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE coupon_uses (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE customer_campaign_uses (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE customer_coupon_uses (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE order_uses (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);
