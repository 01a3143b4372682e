insert into products (sku, cents, stock) values ('teapot', 2400, 3), ('cup', 600, 20);
