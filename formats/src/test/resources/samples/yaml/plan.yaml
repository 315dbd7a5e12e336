base: &base {size: 2.5, code: 010, country: NO}
copy:
  <<: *base
  size: !!int 3
list: [*base, ~, true, "7"]
