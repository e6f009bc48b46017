/** Branch and bound over all plans with overtaking. */
package tropic.plant.proof;
