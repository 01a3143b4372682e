create table users (
  id serial primary key,
  email text not null unique
);

insert into users (email) values ('first@example.com'), ('second@example.com');
