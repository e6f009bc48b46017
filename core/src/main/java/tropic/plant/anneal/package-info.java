/** The search for plans with overtaking: annealing over lists, and its fast paths. */
package tropic.plant.anneal;
