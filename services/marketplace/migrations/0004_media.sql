CREATE TABLE galleries (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

-- keeper is a file's owner, or 'shop'.
CREATE TABLE public_files (
  id       text COLLATE "C" PRIMARY KEY,
  state    json NOT NULL,
  keeper   text COLLATE "C" NOT NULL,
  sequence bigint NOT NULL
);
CREATE INDEX ON public_files (keeper, sequence);

CREATE TABLE file_shelves (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);

CREATE TABLE discarded_media (
  id    text COLLATE "C" PRIMARY KEY,
  state json NOT NULL
);
