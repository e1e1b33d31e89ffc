META
key;value
description;A made-up election in a made-up town
num_projects;4
num_votes;8
budget;60000
currency;EUR
vote_type;cumulative
PROJECTS
project_id;cost;name
park;30000;Shade trees in the park
library;25000;Longer library hours
pool;40000;A roof for the pool
bikes;5000;Bicycle racks
VOTES
voter_id;vote;points
1;park,pool;7,3
2;park,pool;7,3
3;park,library;5,5
4;library;10
5;library,bikes;8,2
6;pool,bikes;6,4
7;park,library,bikes;4,4,2
8;park;10
