* A made-up example: how many trays of bread and of cake to bake.
NAME          BAKERY
OBJSENSE
    MAX
ROWS
 N  profit
 L  flour
 L  oven
COLUMNS
    bread     profit               3   flour                2
    bread     oven               0.5
    cake      profit               5   flour                1
    cake      oven                 2
RHS
    stock     flour               10   oven                 8
BOUNDS
 UP orders    cake                 4
ENDATA
