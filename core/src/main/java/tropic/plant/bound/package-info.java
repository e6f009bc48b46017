/** Lower bounds for all plans with overtaking. */
package tropic.plant.bound;
