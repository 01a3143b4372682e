create table products (
  sku text primary key,
  cents integer not null,
  stock integer not null check (stock >= 0)
);

create table orders (
  id serial primary key,
  sku text not null references products,
  quantity integer not null check (quantity > 0),
  cents integer not null,
  status text not null default 'placed'
);
